package org.quantail.toolkit.laws;

import java.util.function.DoubleUnaryOperator;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.math.Quadrature;

/** Moments of each half of a standardised law, by quadrature of its density. */
public final class PartialMoments {
    // Panels in ln|z|, where a power tail decays exponentially. The last end keeps z² within a double.
    private static final double[] PANEL_ENDS = {-40, -20, -10, -5, -3, -2, -1, 0, 1, 2, 3, 5, 10, 20, 40, 80, 160, 300};

    private PartialMoments() {}

    /** Returns the integral of |z|^power·f(z) over z &lt; 0, for power ≥ 0; infinity if the tail is too heavy. */
    public static double below(Innovation law, double power) {
        return below(law, 0, power);
    }

    /** Returns the integral of z^power·f(z) over z &gt; 0, for power ≥ 0; infinity if the tail is too heavy. */
    public static double above(Innovation law, double power) {
        return above(law, 0, power);
    }

    /** Returns the same as {@link #below(Innovation, double)} for z − point. */
    public static double below(Innovation law, double point, double power) {
        return half(law, point, power, -1);
    }

    /** Returns the same as {@link #above(Innovation, double)} for z − point. */
    public static double above(Innovation law, double point, double power) {
        return half(law, point, power, 1);
    }

    private static double half(Innovation law, double point, double power, double sign) {
        DoubleUnaryOperator logIntegrand = u -> (power + 1) * u + law.logDensity(point + sign * Math.exp(u));
        DoubleUnaryOperator integrand = u -> Math.exp(logIntegrand.applyAsDouble(u));
        double end = PANEL_ENDS[PANEL_ENDS.length - 1];
        double remainder = 0;
        if (integrand.applyAsDouble(end) > 0) {
            double decay = logIntegrand.applyAsDouble(end - 1) - logIntegrand.applyAsDouble(end);
            if (decay < 1e-9) {
                return Double.POSITIVE_INFINITY;
            }
            remainder = integrand.applyAsDouble(end) / decay;
        }
        double sum = remainder;
        for (int i = 1; i < PANEL_ENDS.length; i++) {
            sum += Quadrature.integral(integrand, PANEL_ENDS[i - 1], PANEL_ENDS[i]);
        }
        return sum;
    }

    /** Returns Σ weight·E(|z| − gamma·z)^delta, over lags. */
    public static double asymmetric(Innovation law, double[] weights, double[] gammas, double delta) {
        double falls = delta == 1 ? -law.partialMean(0) : below(law, delta);
        double rises = delta == 1 ? falls : above(law, delta);
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += times(weights[i] * Math.pow(1 + gammas[i], delta), falls)
                    + times(weights[i] * Math.pow(1 - gammas[i], delta), rises);
        }
        return sum;
    }

    private static double times(double weight, double perhapsInfinite) {
        return weight == 0 ? 0 : weight * perhapsInfinite;
    }

    /** Returns E|z|. */
    public static double meanAbsolute(Innovation law) {
        return -2 * law.partialMean(0);
    }
}
