package org.quantail.diagnostic.dependence;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.quantail.api.backtest.TestResult;

/** Results that several tests give alike. */
final class Results {
    private Results() {}

    static TestResult chiSquared(double statistic, double degrees) {
        return TestResult.of(statistic, ChiSquaredDistribution.of(degrees).survivalProbability(statistic))
                .with("df", degrees);
    }

    static TestResult tooShort(int fewest, int days) {
        return TestResult.unavailable("it needs " + fewest + " days, and there are " + days);
    }

    static TestResult tooFewLags(int parameters) {
        return TestResult.unavailable(
                "it needs more lags than the " + parameters + " estimated parameters that they test");
    }

    static TestResult constant() {
        return TestResult.unavailable("the values that it tests do not vary");
    }

    static TestResult collinear() {
        return TestResult.unavailable("its regressors are collinear on these days");
    }

    static TestResult noDerivatives() {
        return TestResult.unavailable("the fit has no finite derivatives");
    }

    static TestResult notConverged() {
        return TestResult.unavailable("the fit did not converge, or every estimate is on a bound");
    }
}
