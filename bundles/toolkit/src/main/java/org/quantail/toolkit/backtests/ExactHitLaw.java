package org.quantail.toolkit.backtests;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.combinatorics.LogFactorial;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Exact p-values of the {@link HitStatistics}. With few expected hits χ² misleads: it rejects 0 hits in 250 days at 1%,
 * which happens to a correct model one year in twelve.
 *
 * <p>The transition counts of a sequence depend only on its hits, their number of runs, and its two ends. So the sum
 * over all sequences is a short one over those.
 */
public final class ExactHitLaw {
    private static final double NEGLIGIBLE = 1e-18;
    // Statistics that differ only by rounding are equally extreme.
    private static final double TIE = 1e-9;

    private ExactHitLaw() {}

    /**
     * Returns the probability of a statistic at least this large, if hits are independent with rate alpha.
     *
     * @param ofCount gives the statistic from the number of hits
     */
    public static double tail(double statistic, int periods, double alpha, IntToDoubleFunction ofCount) {
        return overCounts(periods, alpha, hits -> ofCount.applyAsDouble(hits) >= statistic - TIE ? 1 : 0);
    }

    /** Returns the same for the sum of such a statistic and {@link HitStatistics#independence(boolean[])}. */
    public static double tailWithIndependence(
            double statistic, int periods, double alpha, IntToDoubleFunction ofCount) {
        double[] logFactorials = logFactorials(periods);
        return overCounts(
                periods,
                alpha,
                hits -> independence(statistic - ofCount.applyAsDouble(hits), periods, hits, logFactorials));
    }

    private static double overCounts(int periods, double alpha, IntToDoubleFunction share) {
        BinomialDistribution law = BinomialDistribution.of(periods, alpha);
        double sum = 0;
        for (int hits = 0; hits <= periods; hits++) {
            double probability = law.probability(hits);
            if (probability > NEGLIGIBLE) {
                sum += probability * share.applyAsDouble(hits);
            } else if (hits > law.getMean()) {
                break;
            }
        }
        return Math.min(1, sum);
    }

    /** Returns the share of the orders of this many hits whose independence statistic is at least this large. */
    public static double independence(double statistic, int periods, int hits) {
        return independence(statistic, periods, hits, logFactorials(periods));
    }

    private static double independence(double statistic, int periods, int hits, double[] logFactorials) {
        int misses = periods - hits;
        if (statistic <= TIE || hits == 0 || misses == 0) {
            return statistic <= TIE ? 1 : 0;
        }
        double logOrders = logChoices(logFactorials, periods, hits);
        double sum = 0;
        for (int runs = Math.min(hits, misses + 1); runs >= 1; runs--) {
            double logSplits = logChoices(logFactorials, hits - 1, runs - 1) - logOrders;
            double ofTheseRuns = 0;
            for (int ends = 0; ends < 4; ends++) {
                int startsWithHit = ends / 2;
                int endsWithHit = ends % 2;
                int gaps = runs + 1 - startsWithHit - endsWithHit;
                if (gaps >= 1 && gaps <= misses) {
                    double probability = Math.exp(logSplits + logChoices(logFactorials, misses - 1, gaps - 1));
                    int[][] transitions = {{misses - gaps, runs - startsWithHit}, {runs - endsWithHit, hits - runs}};
                    sum += HitStatistics.independence(transitions) >= statistic - TIE ? probability : 0;
                    ofTheseRuns += probability;
                }
            }
            if (ofTheseRuns < NEGLIGIBLE && runs < (double) hits * misses / periods) {
                break;
            }
        }
        return Math.min(1, sum);
    }

    private static double[] logFactorials(int largest) {
        double[] logs = new double[largest + 1];
        Arrays.setAll(logs, LogFactorial.create()::value);
        return logs;
    }

    private static double logChoices(double[] logFactorials, int of, int chosen) {
        return logFactorials[of] - logFactorials[chosen] - logFactorials[of - chosen];
    }
}
