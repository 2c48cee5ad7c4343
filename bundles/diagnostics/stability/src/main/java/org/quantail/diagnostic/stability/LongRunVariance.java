package org.quantail.diagnostic.stability;

import org.quantail.toolkit.math.DoubleArrays;

/** The variance of a long sum, per day, by Bartlett's kernel. */
final class LongRunVariance {
    private LongRunVariance() {}

    static double of(double[] residuals, int lags) {
        double sum = DoubleArrays.dot(residuals, residuals);
        for (int lag = 1; lag <= lags; lag++) {
            sum += 2 * (1 - lag / (lags + 1.0)) * DoubleArrays.lagProduct(residuals, lag);
        }
        return sum / residuals.length;
    }

    /** Returns Newey and West's (1994) bandwidth, from the n^(2/9) pilot lags of Hobijn, Franses and Ooms (2004). */
    static int bandwidth(double[] residuals) {
        int n = residuals.length;
        int pilot = (int) Math.pow(n, 2.0 / 9);
        double level = DoubleArrays.dot(residuals, residuals);
        double slope = 0;
        for (int lag = 1; lag <= pilot; lag++) {
            double product = 2 * DoubleArrays.lagProduct(residuals, lag);
            level += product;
            slope += lag * product;
        }
        // The ratio explodes when the pilot variance is near 0, and with lags near n every statistic is near 1/2.
        return (int) Math.min(n / 4.0, 1.1447 * Math.cbrt(n * Math.pow(slope / level, 2)));
    }
}
