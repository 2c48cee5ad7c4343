package org.quantail.mean.arfima;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Gamma;
import org.quantail.toolkit.filters.LagPolynomials;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * The autocovariances of ARFIMA with shocks of variance 1.
 *
 * <p>They are those of fractional noise, passed through the ARMA filter forwards and backwards. That gives the values of
 * Sowell's (1992) formula without its hypergeometric functions, which fail for repeated AR roots and for a root at 0.
 */
final class Autocovariances {
    private static final int LONGEST_RUN_IN = 1 << 19;

    private Autocovariances() {}

    /** Returns those at lags 0 to {@code count - 1}; NaN if an AR root is too near the unit circle to reach them. */
    static double[] of(double d, double[] ar, double[] ma, int count) {
        int runIn = runIn(ar) + ma.length;
        int half = count + runIn;
        double[] series = new double[runIn + half];
        double value =
                Gamma.value(1 - 2 * d) / Math.pow(Gamma.value(1 - d), 2) * (runIn >= LONGEST_RUN_IN ? Double.NaN : 1);
        for (int lag = 0; lag < half; lag++) {
            series[runIn + lag] = value;
            if (lag <= runIn) {
                series[runIn - lag] = value;
            }
            value *= (lag + d) / (lag + 1 - d);
        }
        for (int pass = 0; pass < 2; pass++) {
            double[] filtered = LagPolynomials.over(LagPolynomials.times(series, DoubleArrays.scaled(ma, -1)), ar);
            Arrays.setAll(series, i -> filtered[filtered.length - 1 - i]);
        }
        return Arrays.copyOfRange(series, runIn, runIn + count);
    }

    /** Returns a number of lags after which the AR filter has forgotten where it started. */
    private static int runIn(double[] ar) {
        int length = 64 + ar.length;
        while (length < LONGEST_RUN_IN) {
            double[] impulse = new double[length];
            impulse[0] = 1;
            if (Arrays.stream(LagPolynomials.over(impulse, ar), length - 1 - ar.length, length)
                    .allMatch(weight -> Math.abs(weight) < 1e-17)) {
                break;
            }
            length *= 2;
        }
        return length;
    }
}
