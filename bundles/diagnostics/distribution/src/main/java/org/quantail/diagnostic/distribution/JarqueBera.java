package org.quantail.diagnostic.distribution;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;

/** n·(S²/6 + (K − 3)²/24), for skewness S and kurtosis K. */
@Component
@PluginId("jarque-bera")
public final class JarqueBera implements Diagnostic {
    private static final int FEWEST_DAYS = 30;

    @Override
    public String summary() {
        return "Skewness or kurtosis is not that of a normal law";
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(Normality.test(returns, FEWEST_DAYS, JarqueBera::test));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(Normality.test(fit.standardised(), FEWEST_DAYS, JarqueBera::test));
    }

    private static TestResult test(double[] z) {
        int n = z.length;
        double third = 0;
        double fourth = 0;
        for (double value : z) {
            double cube = value * value * value;
            third += cube;
            fourth += cube * value;
        }
        double variance = (n - 1.0) / n;
        double skewness = third / n / Math.pow(variance, 1.5);
        double excess = fourth / n / (variance * variance) - 3;
        double statistic = n * (skewness * skewness / 6 + excess * excess / 24);
        // The tail of χ² with two degrees of freedom.
        return TestResult.of(statistic, Math.exp(-statistic / 2))
                .with("skewness", skewness)
                .with("excess_kurtosis", excess);
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Misfits.ofNormality(fit);
    }
}
