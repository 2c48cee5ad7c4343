package org.quantail.diagnostic.distribution;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.quantail.api.backtest.TestResult;
import org.quantail.toolkit.backtests.NullDistributions;

/** Tests by the greatest distance between an empirical distribution function and a law's. */
final class Distances {
    private static final int FEWEST_DAYS = 12;

    private Distances() {}

    static TestResult fromNormal(double[] values) {
        return Normality.test(values, FEWEST_DAYS, z -> {
            NormalDistribution normal = NormalDistribution.of(0, 1);
            double[] probabilities = new double[z.length];
            for (int t = 0; t < z.length; t++) {
                probabilities[t] = normal.cumulativeProbability(z[t]);
            }
            double distance = distance(probabilities);
            return TestResult.of(distance, LillieforsLaw.tail(distance, z.length));
        });
    }

    static TestResult fromUniform(double[] pit) {
        if (pit.length < FEWEST_DAYS) {
            return Normality.tooShort(FEWEST_DAYS, pit.length);
        }
        double distance = distance(pit);
        return Double.isFinite(distance)
                ? TestResult.of(distance, tail(distance, pit.length))
                : TestResult.unavailable("the model gives no probability for some day");
    }

    /** Returns the chance of a greater distance from a law that is known in advance, with Vrbik's correction for n. */
    static double tail(double distance, int n) {
        double root = Math.sqrt(n);
        return NullDistributions.kolmogorovTail(root * distance + 1 / (6 * root) + (root * distance - 1) / (4.0 * n));
    }

    private static double distance(double[] probabilities) {
        double[] sorted = probabilities.clone();
        Arrays.sort(sorted);
        double n = sorted.length;
        double distance = 0;
        for (int i = 0; i < sorted.length; i++) {
            distance = Math.max(distance, Math.max(sorted[i] - i / n, (i + 1) / n - sorted[i]));
        }
        return distance;
    }
}
