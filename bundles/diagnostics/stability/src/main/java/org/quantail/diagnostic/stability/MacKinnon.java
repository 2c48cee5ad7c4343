package org.quantail.diagnostic.stability;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The limiting law of the Dickey-Fuller t-ratio, by MacKinnon's (1994) approximation of its probit. */
final class MacKinnon {
    // Each row has the ratios at which the left polynomial turns back, the two meet, and the right turns back.
    // Rows are in the order of the number of deterministic terms.
    private static final double[][] ENDS = {
        {-19.04, -1.04, Double.POSITIVE_INFINITY}, {-18.83, -1.61, 2.74}, {-16.18, -2.89, 0.7}
    };
    private static final double[][] LEFT = {
        {0.6344, 1.2378, 0.032496, 0}, {2.1659, 1.4412, 0.038269, 0}, {3.2512, 1.6047, 0.049588, 0}
    };
    private static final double[][] RIGHT = {
        {0.4797, 0.93557, -0.06999, 0.033066},
        {1.7339, 0.93202, -0.12745, -0.010368},
        {2.5261, 0.61654, -0.37956, -0.060285}
    };

    private MacKinnon() {}

    /** Returns the chance of a lower ratio, given a unit root. */
    static double below(double ratio, Trend trend) {
        double[] ends = ENDS[trend.terms()];
        if (ratio < ends[0]) {
            return 0;
        }
        if (ratio > ends[2]) {
            return 1;
        }
        double[] c = (ratio <= ends[1] ? LEFT : RIGHT)[trend.terms()];
        return NormalDistribution.of(0, 1).cumulativeProbability(c[0] + ratio * (c[1] + ratio * (c[2] + ratio * c[3])));
    }
}
