package org.quantail.distribution.ghst;

import org.quantail.toolkit.math.Elementary;

/**
 * The modified Bessel function of the second kind at one point, for an order v above 2. Every part is finite at x = 0.
 *
 * @param log ln(eˣ·x<sup>v</sup>·K<sub>v</sub>(x))
 * @param byOrder its derivative with respect to v
 * @param ratio K<sub>v−1</sub>(x)/(x·K<sub>v</sub>(x))
 */
record Bessel(double log, double byOrder, double ratio) {
    private static final double NEGLIGIBLE = 1e-17;

    /** Returns the trapezoid rule's step that is exact to rounding for an analytic peak whose logarithm has this curvature. */
    static double step(double curvature) {
        return Math.min(0.2, 0.5 / Math.sqrt(curvature));
    }

    /**
     * K<sub>v</sub>(x) = ½∫exp(vt − x·cosh t)dt. At a distance u from its peak the exponent has fallen by r·(cosh u − 1) +
     * v·(sinh u − u), where r² = v² + x².
     */
    static Bessel of(double order, double x) {
        double r = Math.hypot(order, x);
        double step = step(r);
        double mass = 1;
        double distances = 0;
        double lowered = 1;
        for (double stride : new double[] {step, -step}) {
            double growth = Math.expm1(stride);
            // Both e^u and e^u − 1 are carried, because each would lose the other's digits at one end.
            double exp = 1;
            double expLessOne = 0;
            double last = 1;
            for (int k = 1; last > NEGLIGIBLE; k++) {
                expLessOne += exp * growth;
                exp += exp * growth;
                double coshLessOne = expLessOne * expLessOne / (2 * exp);
                double term = Elementary.exp(-r * coshLessOne - order * (expLessOne - coshLessOne - k * stride));
                mass += term;
                distances += term * k * stride;
                lowered += term / exp;
                last = Math.max(term, term / exp);
            }
        }
        double logPeak = Math.log(order + r);
        return new Bessel(
                order * (logPeak - order / (r + x)) + Math.log(step * mass / 2),
                logPeak + distances / mass,
                lowered / (mass * (order + r)));
    }
}
