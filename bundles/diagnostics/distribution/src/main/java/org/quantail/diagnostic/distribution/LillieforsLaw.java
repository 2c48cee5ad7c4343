package org.quantail.diagnostic.distribution;

import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The law of the greatest distance from a normal law whose mean and variance are estimated.
 *
 * <p>It has no closed form, and the usual approximations were fitted to samples of at most 100. These quantiles are
 * weighted least-squares fits to 3.3 million simulated normal samples of 12, 20, 40, 100, 400 and 2,000 values.
 */
final class LillieforsLaw {
    // Each row is p, a, b, c: √n times the distance exceeds a + b/√n + c/n with chance p.
    private static final double[][] QUANTILES = {
        {0.999, 0.3275, -0.1522, 0.0843},
        {0.99, 0.3752, -0.1371, -0.0184},
        {0.95, 0.4305, -0.1618, 0.0258},
        {0.9, 0.4643, -0.1643, 0.0157},
        {0.8, 0.5104, -0.1621, -0.0164},
        {0.7, 0.5477, -0.1603, -0.0413},
        {0.6, 0.5829, -0.1637, -0.0492},
        {0.5, 0.6182, -0.1661, -0.0607},
        {0.4, 0.6558, -0.1612, -0.0958},
        {0.3, 0.6992, -0.1607, -0.1247},
        {0.2, 0.7533, -0.1571, -0.1678},
        {0.15, 0.7887, -0.1578, -0.1903},
        {0.1, 0.8354, -0.1567, -0.2338},
        {0.05, 0.9086, -0.1610, -0.2838},
        {0.025, 0.9763, -0.1719, -0.3221},
        {0.01, 1.0585, -0.1654, -0.4587},
        {0.005, 1.1175, -0.1622, -0.5742},
        {0.001, 1.2423, -0.1777, -0.7341},
    };
    // The log of the far tail falls as x² over twice the greatest variance of the limiting process.
    private static final double DECAY = 0.5 / (0.25 - 0.5 / Math.PI);

    private LillieforsLaw() {}

    /** Returns the chance of a greater distance. */
    static double tail(double distance, int n) {
        double x = Math.sqrt(n) * distance;
        int last = QUANTILES.length - 1;
        double end = quantile(last, n);
        if (x >= end) {
            return QUANTILES[last][0] * Math.exp(-DECAY * (x * x - end * end));
        }
        int row = 0;
        while (x > quantile(row + 1, n)) {
            row++;
        }
        // Between rows, the probit is nearly linear in the logarithm of the distance.
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double weight = Math.log(x / quantile(row, n)) / Math.log(quantile(row + 1, n) / quantile(row, n));
        return normal.cumulativeProbability((1 - weight) * normal.inverseCumulativeProbability(QUANTILES[row][0])
                + weight * normal.inverseCumulativeProbability(QUANTILES[row + 1][0]));
    }

    private static double quantile(int row, int n) {
        return QUANTILES[row][1] + QUANTILES[row][2] / Math.sqrt(n) + QUANTILES[row][3] / n;
    }
}
