package org.quantail.toolkit.laws;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.math.Elementary;

/** f(z) = Γ((ν+1)/2) / (Γ(ν/2)·√(π(ν−2))) · (1 + z²/(ν−2))^(−(ν+1)/2). */
final class StudentT implements Innovation {
    private static final double LARGE = 1e200;
    private static final int MOST_CORRECTIONS = 5;

    private final double nu;
    private final double scale;
    private final double inverseSpread;
    private final double logConstant;

    StudentT(double nu) {
        if (!(nu > 2)) {
            throw new IllegalArgumentException("nu is " + nu + ", but Student's t has a variance only above 2");
        }
        this.nu = nu;
        this.inverseSpread = 1 / (nu - 2);
        this.scale = Math.sqrt((nu - 2) / nu);
        this.logConstant = -Math.log(GammaRatio.delta(nu / 2, 0.5) * Math.sqrt(Math.PI * (nu - 2)));
    }

    @Override
    public double logDensity(double z) {
        return logConstant - 0.5 * (nu + 1) * Elementary.log(kernel(z));
    }

    @Override
    public double[] logDensities(double[] z, double[] inverseSigmas) {
        double[] logDensities = Elementary.logs(inverseSigmas);
        for (int t = 0; t < z.length; t++) {
            logDensities[t] += logDensity(z[t]);
        }
        return logDensities;
    }

    @Override
    public double logLikelihood(double[] z) {
        return z.length * logConstant - 0.5 * (nu + 1) * sumOfLogKernels(z);
    }

    /** Σ ln(1 + z²/(ν−2)), with one logarithm for each long run of products. */
    private double sumOfLogKernels(double[] z) {
        double sum = 0;
        double product = 1;
        int t = 0;
        for (; t < z.length - 3; t += 4) {
            double next = product * ((kernel(z[t]) * kernel(z[t + 1])) * (kernel(z[t + 2]) * kernel(z[t + 3])));
            if (next > LARGE) {
                sum += Math.log(product) + logKernels(z, t, t + 4);
                next = 1;
            }
            product = next;
        }
        return sum + Math.log(product) + logKernels(z, t, z.length);
    }

    private double logKernels(double[] z, int from, int to) {
        double sum = 0;
        for (int t = from; t < to; t++) {
            sum += Math.log(kernel(z[t]));
        }
        return sum;
    }

    private double kernel(double z) {
        return 1 + z * z * inverseSpread;
    }

    @Override
    public boolean differentiate(double[] z, double[] byZ, Gradient gradient) {
        double weight = -(nu + 1);
        double spread = nu - 2;
        for (int t = 0; t < z.length; t++) {
            byZ[t] = weight * z[t] / (spread + z[t] * z[t]);
        }
        double weightedSquares = -DoubleArrays.dot(z, byZ);
        double byConstant = Digamma.value((nu + 1) / 2) - Digamma.value(nu / 2) - 1 / (nu - 2);
        gradient.add("nu", 0.5 * (z.length * byConstant - sumOfLogKernels(z) + weightedSquares / (nu - 2)));
        return true;
    }

    @Override
    public double slope(double z) {
        return -(nu + 1) * z / (nu - 2 + z * z);
    }

    @Override
    public double curvature(double z) {
        double inverse = 1 / (nu - 2 + z * z);
        return (nu + 1) * inverse * (1 - 2 * (nu - 2) * inverse);
    }

    @Override
    public double cdf(double x) {
        return TDistribution.of(nu).cumulativeProbability(x / scale);
    }

    @Override
    public double quantile(double p) {
        TDistribution law = TDistribution.of(nu);
        double tail = Math.min(p, 1 - p);
        if (tail > 1e-6 && tail < 0.4) {
            // Halley's method takes two values of the cdf, where the library's bracketing takes about twenty.
            double normal = Innovations.normal().quantile(tail);
            double t = -Math.sqrt(nu * Math.expm1(normal * normal * (nu - 1.5) / ((nu - 1) * (nu - 1))));
            for (int i = 0; i < MOST_CORRECTIONS; i++) {
                double newton = (law.cumulativeProbability(t) - tail) / (scale * Math.exp(logDensity(scale * t)));
                t -= newton / (1 + 0.5 * newton * (nu + 1) * t / (nu + t * t));
                if (Math.abs(newton) < 2e-6 * Math.abs(t)) {
                    return scale * (p < 0.5 ? t : -t);
                }
            }
        }
        return scale * law.inverseCumulativeProbability(p);
    }

    @Override
    public double partialMean(double x) {
        return -(nu - 2 + x * x) / (nu - 1) * Math.exp(logDensity(x));
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        ContinuousDistribution.Sampler draws = TDistribution.of(nu).createSampler(random::nextLong);
        return () -> scale * draws.sample();
    }
}
