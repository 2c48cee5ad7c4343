package org.quantail.distribution.nig;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.math.Hyperbolic;
import org.quantail.toolkit.math.LogSum;

/**
 * f(z) = (α/π)·k(ζ·q·cosh τ)/q · exp(−ζ(q·cosh τ − y·sinh τ − 1)), where y = z/δ + sinh τ and q = √(1 + y²).
 *
 * <p>Here ζ is the shape, tanh τ the skew and k(x) = eˣ·K₁(x). Variance 1 makes δ = √ζ/cosh τ and α = √ζ·cosh²τ.
 */
final class NigLaw implements Innovation {
    private final double shape;
    private final double skew;
    private final double sinh;
    private final double cosh;
    private final double inverseDelta;
    private final double logConstant;
    private final NigTail upper;
    private final NigTail mirroredLower;

    NigLaw(double shape, double skew) {
        if (!(shape > 0 && Math.abs(skew) < 1)) {
            throw new IllegalArgumentException("shape is " + shape + " and skew is " + skew
                    + ", but the normal inverse Gaussian needs shape above 0 and skew between -1 and 1");
        }
        this.shape = shape;
        this.skew = skew;
        this.cosh = 1 / Math.sqrt((1 - skew) * (1 + skew));
        this.sinh = skew * cosh;
        this.inverseDelta = cosh / Math.sqrt(shape);
        this.logConstant = Math.log(Math.sqrt(shape) * cosh * cosh / Math.PI);
        this.upper = new NigTail(shape, skew);
        this.mirroredLower = new NigTail(shape, -skew);
    }

    /** ζ(q·cosh τ − y·sinh τ − 1) at y = d + sinh τ, in a form that does not cancel near the mean. */
    private double decay(double d, double q) {
        return shape * d * (d / (1 + q * cosh + (d + sinh) * sinh));
    }

    @Override
    public double logDensity(double z) {
        double d = z * inverseDelta;
        double q = Hyperbolic.coshFromSinh(d + sinh);
        if (Double.isInfinite(q * cosh)) {
            return Double.NEGATIVE_INFINITY;
        }
        return logConstant + Math.log(ScaledBessel.K1.at(shape * cosh * q)) - Math.log(q) - decay(d, q);
    }

    @Override
    public double logLikelihood(double[] z) {
        LogSum prefactors = new LogSum();
        double decays = 0;
        for (double value : z) {
            double d = value * inverseDelta;
            double q = Hyperbolic.coshFromSinh(d + sinh);
            if (Double.isInfinite(q * cosh)) {
                return Double.NEGATIVE_INFINITY;
            }
            prefactors.add(ScaledBessel.K1.at(shape * cosh * q) / q);
            decays += decay(d, q);
        }
        return z.length * logConstant + prefactors.value() - decays;
    }

    @Override
    public boolean differentiate(double[] z, double[] byZ, Gradient gradient) {
        double byLogShape = z.length / 2.0;
        double byTilt = 2 * skew * z.length;
        for (int t = 0; t < z.length; t++) {
            double d = z[t] * inverseDelta;
            double y = d + sinh;
            double q = Hyperbolic.coshFromSinh(y);
            double x = shape * cosh * q;
            // d ln k/d ln x, from K₁′ = −K₀ − K₁/x.
            double elasticity = x * (1 - ScaledBessel.K0.at(x) / ScaledBessel.K1.at(x)) - 1;
            double decayByTilt = shape * (q * sinh - y * cosh);
            double byY = ((elasticity - 1) * y / q + decayByTilt) / q;
            byZ[t] = byY * inverseDelta;
            byLogShape += elasticity - decay(d, q) - byY * d / 2;
            byTilt += elasticity * skew - decayByTilt + byY * (d * skew + cosh);
        }
        gradient.add("shape", byLogShape / shape);
        gradient.add("skew", byTilt * cosh * cosh);
        return true;
    }

    @Override
    public double slope(double z) {
        double y = z * inverseDelta + sinh;
        double q = Hyperbolic.coshFromSinh(y);
        return inverseDelta * (shape * sinh - (shape * cosh * besselRatio(q) + 2 / q) * y / q);
    }

    @Override
    public double curvature(double z) {
        double y = z * inverseDelta + sinh;
        double q = Hyperbolic.coshFromSinh(y);
        double a = shape * cosh;
        double ratio = besselRatio(q);
        double byQ = -a * ratio - 2 / q;
        double byQTwice = 2 / (q * q) - a * (a * (ratio * ratio - 1) + ratio / q);
        return inverseDelta * inverseDelta * (byQTwice * y * y + byQ / q) / (q * q);
    }

    /** K₀/K₁ at ζ·q·cosh τ. */
    private double besselRatio(double q) {
        return ScaledBessel.K0.at(shape * cosh * q) / ScaledBessel.K1.at(shape * cosh * q);
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? mirroredLower.mass(-x) : 1 - upper.mass(x);
    }

    @Override
    public double quantile(double p) {
        if (!(p > 0 && p < 1)) {
            throw new IllegalArgumentException("The probability is " + p + ", but must be between 0 and 1");
        }
        double belowMean = mirroredLower.mass(0);
        return p < belowMean ? -mirroredLower.inverse(p, belowMean) : upper.inverse(1 - p, 1 - belowMean);
    }

    @Override
    public double partialMean(double x) {
        // The mean is 0, so the part below x is minus the part above it.
        return x <= 0 ? -mirroredLower.moment(-x) : -upper.moment(x);
    }

    /** A normal whose mean and variance follow an inverse Gaussian, drawn as by Michael, Schucany and Haas (1976). */
    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        DoubleSupplier normal = Innovations.normal().sampler(random);
        double drift = skew * Math.sqrt(shape);
        return () -> {
            double draw = normal.getAsDouble();
            double v = draw * draw / (2 * shape);
            double largerRoot = 1 + v + Math.sqrt(v * (v + 2));
            double mixing = random.nextDouble() * (1 + largerRoot) < 1 ? largerRoot : 1 / largerRoot;
            return drift * (mixing - 1) + Math.sqrt(mixing) * normal.getAsDouble() / cosh;
        };
    }
}
