package org.quantail.toolkit.filters;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Values;

/**
 * Polynomials in the lag operator L. In a series, which is cut at a fixed length, element k is the coefficient of
 * L<sup>k</sup>. An array c stands for 1 − c₁L − … − c<sub>p</sub>L<sup>p</sup>.
 */
public final class LagPolynomials {
    // A geometric tail would sink into subnormal numbers, on which arithmetic is a hundred times slower.
    static final double NEGLIGIBLE = 1e-150;

    private LagPolynomials() {}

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

    /** Returns Σ a[k]·b[k − lag] for each lag from 1 to {@code count}, times a factor. */
    public static double[] laggedDots(double[] a, double[] b, int count, double factor) {
        double[] dots = new double[count];
        Arrays.setAll(dots, i -> factor * LaggedTerm.weightSlope(a, b, i + 1, 0));
        return dots;
    }

    /**
     * Returns constraints that keep every root outside the unit circle.
     *
     * @param description the condition as users should read it
     * @param order p
     * @param coefficients gives c₁ to c<sub>p</sub>
     */
    public static List<Constraint> stable(String description, int order, Function<Values, double[]> coefficients) {
        return IntStream.rangeClosed(1, order)
                .mapToObj(lag -> new Constraint(description, values -> margin(coefficients.apply(values), lag)))
                .toList();
    }

    /** The polynomial is stable when each partial autocorrelation is within ±1. Durbin-Levinson, reversed, gives them. */
    private static double margin(double[] coefficients, int lag) {
        double[] current = coefficients;
        for (int order = current.length; order > lag; order--) {
            double partial = current[order - 1];
            if (Math.abs(partial) >= 1) {
                return 1; // The constraint on that higher lag is the one that fails.
            }
            double[] shorter = new double[order - 1];
            for (int i = 0; i < shorter.length; i++) {
                shorter[i] = (current[i] + partial * current[order - 2 - i]) / (1 - partial * partial);
            }
            current = shorter;
        }
        return 1 - 1e-6 - Math.abs(current[lag - 1]);
    }
}
