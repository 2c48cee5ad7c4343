package org.quantail.distribution.sgt;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.math.Elementary;

/**
 * f(z) = b·p/(2·B₀) · (1 + k)<sup>−(ν + 1)/p</sup>, with the kernel k = |bz|<sup>p</sup> (McDonald and Newey 1988).
 *
 * <p>B<sub>r</sub> = B((r + 1)/p, (ν − r)/p) gives E|bz|<sup>r</sup> = B<sub>r</sub>/B₀, and so b. The tails follow from the
 * beta law of 1/(1 + k). A high power overflows, so the kernel is kept as its logarithm.
 */
final class GeneralisedT implements Innovation {
    // Beyond this |ln k|, one of k and 1 is lost beside the other.
    private static final double ONE_TERM = 50;

    private final double nu;
    private final double shape;
    private final double logSpread;
    private final double logConstant;
    private final double meanAbsolute;

    GeneralisedT(double nu, double shape) {
        if (!(nu > 2 && shape > 0)) {
            throw new IllegalArgumentException("nu is " + nu + " and shape is " + shape
                    + ", but the generalised t needs nu above 2 and shape above 0");
        }
        this.nu = nu;
        this.shape = shape;
        double logWhole = logBeta(0);
        this.logSpread = (logBeta(2) - logWhole) / 2;
        this.logConstant = Math.log(shape / 2) - logWhole + logSpread;
        this.meanAbsolute = Math.exp(logBeta(1) - logWhole - logSpread);
    }

    private double logBeta(int r) {
        return LogBeta.value((r + 1) / shape, (nu - r) / shape);
    }

    private double logBetaByNu(int r) {
        return (Digamma.value((nu - r) / shape) - Digamma.value((nu + 1) / shape)) / shape;
    }

    private double logBetaByShape(int r) {
        double first = Digamma.value((r + 1) / shape) - Digamma.value((nu + 1) / shape);
        return -((r + 1) * first / shape + (nu - r) * logBetaByNu(r)) / shape;
    }

    /** Returns the derivatives of E|z| = B₁/√(B₀B₂). */
    Map<String, Double> meanAbsoluteSlopes() {
        return Map.of(
                "nu", meanAbsolute * (logBetaByNu(1) - (logBetaByNu(0) + logBetaByNu(2)) / 2),
                "shape", meanAbsolute * (logBetaByShape(1) - (logBetaByShape(0) + logBetaByShape(2)) / 2));
    }

    private double logKernel(double z) {
        return shape * (Elementary.log(Math.abs(z)) + logSpread);
    }

    /** Returns ln(1 + k). What the sum loses of a small k is put back, because a large ν multiplies it. */
    private static double logOnePlus(double logKernel) {
        if (logKernel > ONE_TERM) {
            return logKernel;
        }
        double kernel = Elementary.exp(logKernel);
        double sum = 1 + kernel;
        return Elementary.log(sum) + (kernel - (sum - 1)) / sum;
    }

    /** Returns k/(1 + k). */
    private static double share(double logKernel) {
        return 1 / (1 + Elementary.exp(-logKernel));
    }

    @Override
    public double logDensity(double z) {
        return logConstant - (nu + 1) / shape * logOnePlus(logKernel(z));
    }

    /** For p ≤ 1 there is a cusp at 0, and 0 lies between its two slopes. */
    @Override
    public double slope(double z) {
        return z == 0 ? 0 : -(nu + 1) * share(logKernel(z)) / z;
    }

    @Override
    public double curvature(double z) {
        double share = share(logKernel(z));
        return z == 0 ? 0 : (nu + 1) * share * (1 - shape * (1 - share)) / (z * z);
    }

    @Override
    public boolean differentiate(double[] z, double[] byZ, Gradient gradient) {
        double logs = 0;
        double shares = 0;
        double weightedLogs = 0;
        for (int t = 0; t < z.length; t++) {
            byZ[t] = 0;
            if (z[t] != 0) {
                double logKernel = logKernel(z[t]);
                double share = share(logKernel);
                byZ[t] = -(nu + 1) * share / z[t];
                logs += logOnePlus(logKernel);
                shares += share;
                weightedLogs += share * logKernel;
            }
        }
        double byLogSpread = z.length - (nu + 1) * shares;
        double byLogWhole = -z.length - byLogSpread / 2;
        gradient.add("nu", byLogWhole * logBetaByNu(0) + byLogSpread * logBetaByNu(2) / 2 - logs / shape);
        gradient.add(
                "shape",
                byLogWhole * logBetaByShape(0)
                        + byLogSpread * logBetaByShape(2) / 2
                        + (z.length + (nu + 1) * (logs - weightedLogs) / shape) / shape);
        return true;
    }

    /** Returns the share of E|z|<sup>r</sup> that lies beyond ±x. */
    private double beyond(double x, int r) {
        double logKernel = logKernel(x);
        double inner = (r + 1) / shape;
        double outer = (nu - r) / shape;
        if (logKernel > ONE_TERM) {
            return Math.exp(-outer * logKernel - logBeta(r)) / outer;
        }
        if (logKernel < -ONE_TERM) {
            return 1 - Math.exp(inner * logKernel - logBeta(r)) / inner;
        }
        return logKernel > 0
                ? RegularizedBeta.value(share(-logKernel), outer, inner)
                : RegularizedBeta.complement(share(logKernel), inner, outer);
    }

    @Override
    public double cdf(double x) {
        double tail = beyond(x, 0) / 2;
        return x < 0 ? tail : 1 - tail;
    }

    @Override
    public double quantile(double p) {
        return p <= 0.5 ? Innovations.quantile(this::cdf, p) : -Innovations.quantile(this::cdf, 1 - p);
    }

    @Override
    public double partialMean(double x) {
        return -meanAbsolute * beyond(x, 1) / 2;
    }

    /** k is a ratio of gamma draws. One of a small shape a can underflow, so it is U<sup>1/a</sup> times one of shape 1 + a. */
    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        ContinuousDistribution.Sampler inner =
                GammaDistribution.of(1 + 1 / shape, 1).createSampler(random::nextLong);
        ContinuousDistribution.Sampler outer =
                GammaDistribution.of(1 + nu / shape, 1).createSampler(random::nextLong);
        return () -> random.nextDouble(-1, 1)
                * Math.exp(
                        Math.log(inner.sample() / outer.sample()) / shape + random.nextExponential() / nu - logSpread);
    }
}
