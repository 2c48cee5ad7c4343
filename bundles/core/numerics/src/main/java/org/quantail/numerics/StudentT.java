package org.quantail.numerics;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;

/** f(z) = Γ((ν+1)/2) / (Γ(ν/2)·√(π(ν−2))) · (1 + z²/(ν−2))^(−(ν+1)/2). */
final class StudentT implements Innovation {
    private static final double LARGE = 1e100;

    private final double nu;
    private final double scale;
    private final double logConstant;

    StudentT(double nu) {
        if (!(nu > 2)) {
            throw new IllegalArgumentException("nu is " + nu + ", but Student's t has a variance only above 2");
        }
        this.nu = nu;
        this.scale = Math.sqrt((nu - 2) / nu);
        this.logConstant = -Math.log(GammaRatio.delta(nu / 2, 0.5) * Math.sqrt(Math.PI * (nu - 2)));
    }

    @Override
    public double logDensity(double z) {
        return logConstant - 0.5 * (nu + 1) * Math.log1p(z * z / (nu - 2));
    }

    @Override
    public double logLikelihood(double[] z) {
        return z.length * logConstant - 0.5 * (nu + 1) * sumOfLogKernels(z);
    }

    /** Σ ln(1 + z²/(ν−2)), with one logarithm for each long run of products. */
    private double sumOfLogKernels(double[] z) {
        double inverse = 1 / (nu - 2);
        double sum = 0;
        double product = 1;
        for (double value : z) {
            product *= 1 + value * value * inverse;
            if (product > LARGE) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return sum + Math.log(product);
    }

    @Override
    public boolean differentiate(double[] z, double[] byZ, Gradient gradient) {
        for (int t = 0; t < z.length; t++) {
            byZ[t] = -(nu + 1) * z[t] / (nu - 2 + z[t] * z[t]);
        }
        double weightedSquares = 0;
        for (int t = 0; t < z.length; t++) {
            weightedSquares -= byZ[t] * z[t];
        }
        double byConstant = Digamma.value((nu + 1) / 2) - Digamma.value(nu / 2) - 1 / (nu - 2);
        gradient.add("nu", 0.5 * (z.length * byConstant - sumOfLogKernels(z) + weightedSquares / (nu - 2)));
        return true;
    }

    @Override
    public double cdf(double x) {
        return TDistribution.of(nu).cumulativeProbability(x / scale);
    }

    @Override
    public double quantile(double p) {
        return scale * TDistribution.of(nu).inverseCumulativeProbability(p);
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
