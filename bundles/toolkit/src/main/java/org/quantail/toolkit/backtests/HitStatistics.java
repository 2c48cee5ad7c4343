package org.quantail.toolkit.backtests;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.quantail.api.backtest.TestResult;

/** Likelihood-ratio statistics of a sequence of VaR exceedances. They take 0·ln 0 as 0 and never alter a count. */
public final class HitStatistics {
    private HitStatistics() {}

    /** Returns Kupiec's (1995) statistic against the hypothesis that each period is a hit with probability alpha. */
    public static double coverage(int hits, int periods, double alpha) {
        return Math.max(0, 2 * (deviance(hits, periods * alpha) + deviance(periods - hits, periods * (1 - alpha))));
    }

    /** Returns Christoffersen's (1998) statistic against the hypothesis that a hit does not depend on the last period. */
    public static double independence(boolean[] hits) {
        int[][] transitions = new int[2][2];
        for (int t = 1; t < hits.length; t++) {
            transitions[hits[t - 1] ? 1 : 0][hits[t] ? 1 : 0]++;
        }
        return independence(transitions);
    }

    static double independence(int[][] transitions) {
        int total = transitions[0][0] + transitions[0][1] + transitions[1][0] + transitions[1][1];
        double sum = 0;
        for (int[] from : transitions) {
            for (int to = 0; to < 2; to++) {
                double share = (double) (transitions[0][to] + transitions[1][to]) / total;
                sum += deviance(from[to], (from[0] + from[1]) * share);
            }
        }
        return Math.max(0, 2 * sum);
    }

    /** Returns the result of a test whose statistic follows a χ² law. */
    public static TestResult chiSquared(double statistic, int degreesOfFreedom) {
        return TestResult.of(
                statistic, ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(statistic));
    }

    private static double deviance(int observed, double expected) {
        return observed == 0 ? 0 : observed * Math.log(observed / expected);
    }
}
