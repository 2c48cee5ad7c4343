package org.quantail.distribution.ghst;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.math.Elementary;
import org.quantail.toolkit.math.Hyperbolic;

/**
 * z = (y − m)/s, where y = βW + √W·N for a normal N, and 1/W is χ²(ν).
 *
 * <p>So m = β/(ν − 2), s² = (1 + 2βm/(ν − 4))/(ν − 2), and with v = (ν + 1)/2, q = √(1 + y²) and x = |β|q, the density of y
 * is 2<sup>1−v</sup>/(√π·Γ(ν/2)) · q<sup>−2v</sup>·x<sup>v</sup>·K<sub>v</sub>(x)·e<sup>βy</sup>.
 */
final class GhstLaw implements Innovation {
    private static final double LN2 = Math.log(2);

    private final double nu;
    private final double beta;
    private final double m;
    private final double s;
    private final double logConstant;
    private final BesselTable bessel;
    private final GhstTail lower;
    private final GhstTail mirroredUpper;

    GhstLaw(double nu, double beta) {
        if (!(nu > 4)) {
            throw new IllegalArgumentException(
                    "nu is " + nu + ", but the hyperbolic skew t has a variance only above 4");
        }
        this.nu = nu;
        this.beta = beta;
        this.m = beta / (nu - 2);
        this.s = Math.sqrt((1 + 2 * beta * m / (nu - 4)) / (nu - 2));
        this.logConstant = Math.log(s / Math.sqrt(Math.PI)) - (nu - 1) / 2 * LN2 - LogGamma.value(nu / 2);
        this.bessel = new BesselTable((nu + 1) / 2, Math.abs(beta));
        this.lower = new GhstTail(nu, beta, s);
        this.mirroredUpper = new GhstTail(nu, -beta, s);
    }

    @Override
    public double logDensity(double z) {
        double y = m + s * z;
        double q = Hyperbolic.coshFromSinh(y);
        if (Double.isInfinite(q * (1 + Math.abs(beta)))) {
            return Double.NEGATIVE_INFINITY;
        }
        // x − βy, which in the heavy tail would cancel.
        double decay = Math.abs(beta) * (beta * y > 0 ? 1 / (q + Math.abs(y)) : q + Math.abs(y));
        return logConstant - (nu + 1) * Elementary.log(q) + bessel.log(q) - decay;
    }

    private double byY(double y, double q, double ratio) {
        return beta - y * ((nu + 1) / (q * q) + beta * beta * ratio);
    }

    @Override
    public double slope(double z) {
        double y = m + s * z;
        double q = Hyperbolic.coshFromSinh(y);
        return s * byY(y, q, bessel.ratio(q));
    }

    @Override
    public double curvature(double z) {
        double y = m + s * z;
        double q = Hyperbolic.coshFromSinh(y);
        double ratio = bessel.ratio(q);
        // Bessel's equation gives the ratio's derivative by ln x.
        double ratioByLog = (beta * beta * q * q * ratio + nu - 1) * ratio - 1;
        double share = y * y / (q * q);
        return -s * s * ((nu + 1) * (1 - 2 * share) / (q * q) + beta * beta * (ratio + share * ratioByLog));
    }

    @Override
    public boolean differentiate(double[] z, double[] byZ, Gradient gradient) {
        double byNu = -z.length * (LN2 + Digamma.value(nu / 2)) / 2;
        double byBeta = 0;
        double byM = 0;
        double byS = z.length / s;
        for (int t = 0; t < z.length; t++) {
            double y = m + s * z[t];
            double q = Hyperbolic.coshFromSinh(y);
            double ratio = bessel.ratio(q);
            double byY = byY(y, q, ratio);
            byZ[t] = s * byY;
            byM += byY;
            byS += byY * z[t];
            byNu += bessel.byOrder(q) / 2 - Elementary.log(q);
            byBeta += y - beta * q * q * ratio;
        }
        double byVariance = byS / (2 * s);
        double varianceByNu = -1 / ((nu - 2) * (nu - 2)) - 2 * m * m / (nu - 4) * (2 / (nu - 2) + 1 / (nu - 4));
        gradient.add("nu", byNu - byM * m / (nu - 2) + byVariance * varianceByNu);
        gradient.add("skew", byBeta + (byM + byVariance * 4 * m / (nu - 4)) / (nu - 2));
        return true;
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? lower.mass(x) : 1 - mirroredUpper.mass(-x);
    }

    @Override
    public double quantile(double p) {
        return p <= 0.5
                ? Innovations.quantile(this::cdf, p)
                : -Innovations.quantile(x -> x <= 0 ? mirroredUpper.mass(x) : 1 - lower.mass(-x), 1 - p);
    }

    @Override
    public double partialMean(double x) {
        // The mean is 0, so the part below x is minus the part above it.
        return x <= 0 ? lower.moment(x) : mirroredUpper.moment(-x);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        DoubleSupplier normal = Innovations.normal().sampler(random);
        ContinuousDistribution.Sampler chiSquared =
                GammaDistribution.of(nu / 2, 2).createSampler(random::nextLong);
        return () -> {
            double mixing = 1 / chiSquared.sample();
            return (beta * mixing + Math.sqrt(mixing) * normal.getAsDouble() - m) / s;
        };
    }
}
