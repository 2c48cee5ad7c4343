package org.quantail.numerics;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Values;

/** Polynomials 1 − c₁L − … − c<sub>p</sub>L<sup>p</sup> in the lag operator. */
public final class LagPolynomials {
    private LagPolynomials() {}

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
