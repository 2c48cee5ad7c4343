package org.quantail.distribution.ghst;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.math.Hyperbolic;

/**
 * The law below its mean. Given W it is normal, and the mean over W is taken by the trapezoid rule in ln W. Unlike an adaptive
 * rule, that is smooth in the parameters.
 *
 * @param spread the standard deviation of y = βW + √W·N
 */
record GhstTail(double nu, double beta, double spread) {
    private static final double NEGLIGIBLE = 1e-17;
    // Beyond this |βy| the light tail has underflowed, and N adds parts in a million to the heavy one.
    private static final double FAR = 1e7;

    /** Returns P(Z ≤ x), for x ≤ 0. */
    double mass(double x) {
        return below(x, false);
    }

    /** Returns the integral of z·f(z) over z ≤ x, for x ≤ 0. */
    double moment(double x) {
        return below(x, true) / spread;
    }

    private double below(double x, boolean timesDeviation) {
        double mean = beta / (nu - 2);
        double y = mean + spread * x;
        if (Double.isInfinite(y)) {
            return 0;
        }
        double half = nu / 2;
        if (Math.abs(beta * y) > FAR) {
            double limit = Math.max(0, beta / (2 * y));
            double mass = RegularizedGamma.P.value(half, limit);
            return timesDeviation ? mean * (RegularizedGamma.P.value(half - 1, limit) - mass) : mass;
        }
        // The nodes are of g = 1/(2W), which has the gamma law. They begin where the density at y has most of its
        // weight.
        double q = Hyperbolic.coshFromSinh(y);
        double curvature = Math.hypot(half + 0.5, beta * q);
        double peak = Math.log((half + 0.5 + curvature) / 2) - 2 * Math.log(q);
        double step = Bessel.step(curvature);
        double logGamma = LogGamma.value(half);
        Innovation normal = Innovations.normal();
        double sum = 0;
        for (int direction : new int[] {-1, 1}) {
            double term = 1;
            for (int k = Math.max(0, direction); Math.abs(term) > NEGLIGIBLE * Math.abs(sum); k++) {
                double logG = peak + direction * k * step;
                double root = Math.exp(-logG / 2) / Math.sqrt(2);
                double weight = Math.exp(half * logG - 0.5 / (root * root) - logGamma);
                double d = y / root - beta * root;
                double given = timesDeviation
                        ? (beta * root * root - mean) * normal.cdf(d) + root * normal.partialMean(d)
                        : normal.cdf(d);
                term = weight == 0 ? 0 : weight * given;
                sum += term;
            }
        }
        return step * sum;
    }
}
