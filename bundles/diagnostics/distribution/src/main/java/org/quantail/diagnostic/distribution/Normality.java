package org.quantail.diagnostic.distribution;

import java.util.function.Function;
import org.quantail.api.backtest.TestResult;

/** What every test of normality does first. */
final class Normality {
    private Normality() {}

    /** Runs a test on the values less their mean, over their standard deviation with divisor n − 1. */
    static TestResult test(double[] values, int fewestDays, Function<double[], TestResult> test) {
        int n = values.length;
        if (n < fewestDays) {
            return tooShort(fewestDays, n);
        }
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        double mean = sum / n;
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        double deviation = Math.sqrt(squares / (n - 1));
        if (!(deviation > 1e-10 * Math.abs(mean))) {
            return TestResult.unavailable("the values that it tests do not vary");
        }
        double[] z = new double[n];
        for (int t = 0; t < n; t++) {
            z[t] = (values[t] - mean) / deviation;
        }
        return test.apply(z);
    }

    static TestResult tooShort(int fewest, int days) {
        return TestResult.unavailable("it needs " + fewest + " days, and there are " + days);
    }
}
