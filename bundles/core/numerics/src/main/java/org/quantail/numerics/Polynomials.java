package org.quantail.numerics;

import java.util.Arrays;
import org.quantail.api.Option;
import org.quantail.api.Range;

/** Power series in the lag operator, cut at a fixed length. Element k is the coefficient of L<sup>k</sup>. */
public final class Polynomials {
    // A geometric tail would sink into subnormal numbers, on which arithmetic is a hundred times slower.
    static final double NEGLIGIBLE = 1e-150;

    private Polynomials() {}

    /** Returns the option "lags", at which a fractional filter is cut. */
    public static Option truncation() {
        return Option.integer("lags", 1000, Range.closed(10, 100_000), "where the fractional filter is cut");
    }

    /** Returns (1 − L)^d. */
    public static double[] fractional(double d, int length) {
        double[] series = new double[length];
        double last = 1;
        series[0] = last;
        for (int k = 1; k < length; k++) {
            last *= (k - 1 - d) / k;
            series[k] = last;
        }
        return series;
    }

    /** Returns the derivative of {@link #fractional} with respect to d. */
    public static double[] fractionalSlope(double d, int length) {
        double[] slope = new double[length];
        double last = 1;
        double lastSlope = 0;
        for (int k = 1; k < length; k++) {
            double inverse = 1.0 / k;
            double ratio = (k - 1 - d) * inverse;
            lastSlope = lastSlope * ratio - last * inverse;
            last *= ratio;
            slope[k] = lastSlope;
        }
        return slope;
    }

    /** Returns a series times 1 − c₁L − c₂L² − …. */
    public static double[] times(double[] series, double[] c) {
        double[] product = series.clone();
        for (int i = 0; i < c.length; i++) {
            for (int k = i + 1; k < series.length; k++) {
                product[k] -= c[i] * series[k - 1 - i];
            }
        }
        return product;
    }

    /** Returns a series divided by 1 − c₁L − c₂L² − …. */
    public static double[] over(double[] series, double[] c) {
        double[] quotient = series.clone();
        if (c.length == 1) {
            double last = 0;
            for (int k = 0; k < quotient.length; k++) {
                last = flushed(quotient[k] + c[0] * last);
                quotient[k] = last;
            }
            return quotient;
        }
        for (int k = 1; k < series.length; k++) {
            double sum = quotient[k];
            for (int i = 0; i < Math.min(c.length, k); i++) {
                sum += c[i] * quotient[k - 1 - i];
            }
            quotient[k] = flushed(sum);
        }
        return quotient;
    }

    private static double flushed(double value) {
        if (Math.abs(value) < NEGLIGIBLE) {
            return 0;
        }
        return value;
    }

    /** Returns each value times a factor. */
    public static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            scaled[i] = factor * values[i];
        }
        return scaled;
    }

    /** Returns the sum of the values. */
    public static double sum(double[] values) {
        return Series.sum(values, values.length);
    }

    /** Returns Σ a[k]·b[k − lag] for each lag from 1 to {@code count}, times a factor. */
    public static double[] laggedDots(double[] a, double[] b, int count, double factor) {
        double[] dots = new double[count];
        Arrays.setAll(dots, i -> factor * Lags.weightSlope(a, b, i + 1, 0));
        return dots;
    }
}
