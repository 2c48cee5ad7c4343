package org.quantail.toolkit.laws;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.math.Elementary;

/**
 * f(z) = ν/(2a·Γ(1/ν)) · exp(−|z/a|^ν), with a² = Γ(1/ν)/Γ(3/ν).
 *
 * <p>The kernel |z/a|^ν has the gamma law of shape 1/ν, which gives the tails.
 */
final class GeneralisedErrorLaw implements Innovation {
    // Below this kernel the density is flat to rounding. The gamma law would fail there, as a high power underflows.
    private static final double FLAT = 1e-17;

    private final double nu;
    private final double scale;
    private final double logConstant;
    private final double meanAbsolute;

    GeneralisedErrorLaw(double nu) {
        if (!(nu > 0)) {
            throw new IllegalArgumentException("nu is " + nu + ", but the generalised error law needs it above 0");
        }
        double logGamma = LogGamma.value(1 / nu);
        double logScale = (logGamma - LogGamma.value(3 / nu)) / 2;
        this.nu = nu;
        this.scale = Math.exp(logScale);
        this.logConstant = Math.log(nu / 2) - logScale - logGamma;
        this.meanAbsolute = Math.exp(logScale + LogGamma.value(2 / nu) - logGamma);
    }

    private double logScaleSlope() {
        return (3 * Digamma.value(3 / nu) - Digamma.value(1 / nu)) / (2 * nu * nu);
    }

    private double kernel(double z) {
        return Elementary.pow(Math.abs(z) / scale, nu);
    }

    @Override
    public double logDensity(double z) {
        return logConstant - kernel(z);
    }

    @Override
    public double logLikelihood(double[] z) {
        double kernels = 0;
        for (double value : z) {
            kernels += kernel(value);
        }
        return z.length * logConstant - kernels;
    }

    @Override
    public boolean differentiate(double[] z, double[] byZ, Gradient gradient) {
        double kernels = 0;
        double weightedLogs = 0;
        for (int t = 0; t < z.length; t++) {
            if (z[t] == 0) {
                // For ν ≤ 1 this is a cusp, and 0 lies between its two slopes.
                byZ[t] = 0;
                continue;
            }
            double log = Elementary.log(Math.abs(z[t]) / scale);
            double kernel = Elementary.exp(nu * log);
            byZ[t] = -nu * kernel / z[t];
            kernels += kernel;
            weightedLogs += kernel == 0 ? 0 : kernel * log;
        }
        double logScaleSlope = logScaleSlope();
        double byConstant = 1 / nu - logScaleSlope + Digamma.value(1 / nu) / (nu * nu);
        gradient.add("nu", z.length * byConstant - weightedLogs + nu * logScaleSlope * kernels);
        return true;
    }

    @Override
    public double slope(double z) {
        return z == 0 ? 0 : -nu * kernel(z) / z;
    }

    @Override
    public double curvature(double z) {
        return z == 0 ? 0 : (nu - 1) * slope(z) / z;
    }

    @Override
    public double cdf(double x) {
        double kernel = kernel(x);
        if (kernel < FLAT) {
            return 0.5 + x * Math.exp(logConstant);
        }
        double tail = gammaTail(1 / nu, kernel) / 2;
        return x < 0 ? tail : 1 - tail;
    }

    @Override
    public double quantile(double p) {
        double linear = (p - 0.5) * Math.exp(-logConstant);
        if (kernel(linear) < FLAT) {
            return linear;
        }
        double kernel = GammaDistribution.of(1 / nu, 1).inverseSurvivalProbability(2 * Math.min(p, 1 - p));
        return Math.copySign(scale * Math.pow(kernel, 1 / nu), linear);
    }

    @Override
    public double partialMean(double x) {
        double kernel = kernel(x);
        if (kernel < FLAT) {
            return (x * x * Math.exp(logConstant) - meanAbsolute) / 2;
        }
        return -meanAbsolute * gammaTail(2 / nu, kernel) / 2;
    }

    private static double gammaTail(double shape, double kernel) {
        // The tail has long underflowed by here, and the library fails on an infinite argument.
        return kernel > 1e6 ? 0 : RegularizedGamma.Q.value(shape, kernel);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        // A mixture of uniforms, because a gamma draw of shape 1/ν can underflow.
        ContinuousDistribution.Sampler draws =
                GammaDistribution.of(1 + 1 / nu, 1).createSampler(random::nextLong);
        return () -> scale * Math.pow(draws.sample(), 1 / nu) * random.nextDouble(-1, 1);
    }
}
