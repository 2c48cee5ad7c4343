package org.quantail.diagnostic.distribution;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.quantail.api.backtest.TestResult;

/** The normal probability plot, whose straightness the Shapiro tests measure. */
final class NormalPlot {
    private NormalPlot() {}

    /** Returns Blom's normal scores for the upper half of a sample, greatest first, scaled so that all n have length 1. */
    static double[] scores(int n) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double[] scores = new double[n / 2];
        double squares = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = normal.inverseSurvivalProbability((i + 0.625) / (n + 0.25));
            squares += 2 * scores[i] * scores[i];
        }
        double length = Math.sqrt(squares);
        for (int i = 0; i < scores.length; i++) {
            scores[i] /= length;
        }
        return scores;
    }

    /** Returns W, the squared correlation of weights with sorted standardised values, taking ln(1 − W) as normal. */
    static TestResult test(double[] z, double[] weights, double logMean, double logDeviation) {
        double[] sorted = z.clone();
        Arrays.sort(sorted);
        int n = sorted.length;
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * (sorted[n - 1 - i] - sorted[i]);
        }
        double w = Math.min(1, sum * sum / (n - 1));
        return TestResult.of(w, NormalDistribution.of(logMean, logDeviation).survivalProbability(Math.log1p(-w)));
    }

    static TestResult tooLong(int most, int days) {
        return TestResult.unavailable("its p-value holds up to " + most + " days, and there are " + days);
    }
}
