package org.quantail.distribution.nig;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.quantail.toolkit.math.Hyperbolic;

/**
 * f(z)dz = (A/π)·k(A·cosh(τ + s))·exp(−ζ(cosh s − 1))·ds under z = δ(sinh(τ + s) − sinh τ): the law above its mean.
 *
 * <p>Here ζ is the shape, tanh τ the skew, A = ζ·cosh τ and k(x) = eˣ·K₁(x). In s the integrand is smooth and dies
 * doubly exponentially, so one fixed rule serves all parameters. Unlike an adaptive rule, it is smooth in them.
 */
final class NigTail {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
    private static final int PANELS = 3;
    // Values of the decay ζ(cosh s − 1): a rise that leaves nothing to integrate, and a level that underflows.
    private static final double NEGLIGIBLE = 38;
    private static final double UNDERFLOW = 800;
    private static final int MOST_STEPS = 100;

    private final double shape;
    private final double sinh;
    private final double cosh;
    private final double expTilt;
    private final double delta;

    NigTail(double shape, double skew) {
        this.shape = shape;
        this.cosh = 1 / Math.sqrt((1 - skew) * (1 + skew));
        this.sinh = skew * cosh;
        this.expTilt = (1 + skew) * cosh;
        this.delta = Math.sqrt(shape) / cosh;
    }

    /** Returns P(Z &gt; x), for x ≥ 0. */
    double mass(double x) {
        return beyond(x, false);
    }

    /** Returns the integral of z·f(z) over z &gt; x, for x ≥ 0. */
    double moment(double x) {
        return beyond(x, true);
    }

    /** Returns the x beyond which lies the mass p, given the mass beyond 0. */
    double inverse(double p, double wholeMass) {
        if (p >= wholeMass) {
            return 0;
        }
        // Newton's method on the log of the mass, which falls back on halving a bracket.
        double logP = Math.log(p);
        double low = 0;
        double high = angleAtDecay(UNDERFLOW);
        double s = angleAtDecay(Math.log(wholeMass) - logP);
        for (int i = 0; i < MOST_STEPS; i++) {
            double half = Math.exp(s / 2);
            double scaledMass = scaledIntegral(s, false);
            double excess = Math.log(scaledMass) - decay(half) - logP;
            double step = excess * scaledMass / prefactor(half);
            if (Math.abs(step) < 1e-9) {
                return point(Math.exp((s + step) / 2));
            }
            if (excess > 0) {
                low = s;
            } else {
                high = s;
            }
            s = s + step > low && s + step < high ? s + step : (low + high) / 2;
        }
        throw new ArithmeticException("The normal inverse Gaussian quantile of a tail of " + p + " was not found");
    }

    private double beyond(double x, boolean timesZ) {
        double s = Hyperbolic.asinh(x / delta + sinh) - Hyperbolic.asinh(sinh);
        double decay = decay(Math.exp(s / 2));
        return decay > UNDERFLOW ? 0 : Math.exp(Math.log(scaledIntegral(s, timesZ)) - decay);
    }

    /** Integrates from s upwards, leaving out the decay up to s so that nothing underflows. */
    private double scaledIntegral(double s, boolean timesZ) {
        double decayAtStart = decay(Math.exp(s / 2));
        double radius = (angleAtDecay(decayAtStart + NEGLIGIBLE) - s) / (2 * PANELS);
        double sum = 0;
        for (int panel = 0; panel < PANELS; panel++) {
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                double half = Math.exp((s + radius * (2 * panel + 1 + RULE.getPoint(i))) / 2);
                double density = prefactor(half) * Math.exp(decayAtStart - decay(half));
                sum += RULE.getWeight(i) * (timesZ ? point(half) * density : density);
            }
        }
        return radius * sum;
    }

    private double angleAtDecay(double decay) {
        return 2 * Hyperbolic.asinh(Math.sqrt(decay / (2 * shape)));
    }

    // The rest take half = exp(s/2), so that one exponential serves all three.

    private double decay(double half) {
        double twiceSinh = half - 1 / half;
        return shape * twiceSinh * twiceSinh / 2;
    }

    private double prefactor(double half) {
        double whole = expTilt * half * half;
        return shape * cosh / Math.PI * ScaledBessel.K1.at(shape * cosh * (whole + 1 / whole) / 2);
    }

    private double point(double half) {
        return delta * (expTilt * half + 1 / (expTilt * half)) * (half - 1 / half) / 2;
    }
}
