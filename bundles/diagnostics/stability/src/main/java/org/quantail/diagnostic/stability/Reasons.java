package org.quantail.diagnostic.stability;

import java.util.function.Function;
import org.quantail.api.backtest.TestResult;
import org.quantail.toolkit.math.DoubleArrays;

/** Reasons that several tests give alike. */
final class Reasons {
    private Reasons() {}

    /** Returns the fewest days on which a limiting law is of any use, with so many lags. */
    static int fewestDays(int lags) {
        return Math.max(50, 4 * lags);
    }

    static TestResult tooShort(int lags, int days) {
        return TestResult.unavailable("it needs " + fewestDays(lags) + " days, and there are " + days);
    }

    static TestResult deterministic() {
        return TestResult.unavailable("the series is constant, or follows an exact pattern");
    }

    /** Runs a test on a series less its trend, unless the series is too short or nothing is left of it. */
    static TestResult unlessUntestable(double[] series, Trend trend, int lags, Function<double[], TestResult> test) {
        if (series.length < fewestDays(lags)) {
            return tooShort(lags, series.length);
        }
        double[] rest = trend.removedFrom(series);
        return DoubleArrays.varies(rest, series) ? test.apply(rest) : deterministic();
    }
}
