package org.quantail.volatility.msgarch;

import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.variance.GarchRecursion;

/**
 * One regime's GARCH(1,1), and its probability of lasting another day.
 *
 * @param suffix what the names of its parameters end in
 */
record Regime(String suffix, double omega, double alpha, double beta, double stay) {
    static Regime of(Values parameters, String suffix) {
        return new Regime(
                suffix,
                parameters.get("omega" + suffix),
                parameters.get("alpha1" + suffix),
                parameters.get("beta1" + suffix),
                parameters.get("stay" + suffix));
    }

    /** Returns the next day's variance. */
    double after(double variance, double residual) {
        return omega + alpha * residual * residual + beta * variance;
    }

    Recursion recursion(Sample residuals) {
        return new GarchRecursion(
                omega, new double[] {alpha}, new double[] {beta}, residuals, (byOmega, byAlpha, byBeta, gradient) -> {
                    gradient.add("omega" + suffix, byOmega);
                    gradient.add("alpha1" + suffix, byAlpha[0]);
                    gradient.add("beta1" + suffix, byBeta[0]);
                });
    }

    double meanVariance(Sample residuals) {
        double[] variances = new double[residuals.size() + 1];
        recursion(residuals).advance(variances, 0, variances.length);
        return residuals.withValues(variances).mean();
    }
}
