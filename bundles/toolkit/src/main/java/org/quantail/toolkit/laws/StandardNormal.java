package org.quantail.toolkit.laws;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.math.Elementary;

/** f(z) = exp(−z²/2)/√(2π). */
final class StandardNormal implements Innovation {
    private static final NormalDistribution LAW = NormalDistribution.of(0, 1);
    private static final double LOG_CONSTANT = -0.5 * Math.log(2 * Math.PI);

    @Override
    public double logDensity(double z) {
        return LOG_CONSTANT - 0.5 * z * z;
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
        return z.length * LOG_CONSTANT - 0.5 * DoubleArrays.dot(z, z);
    }

    @Override
    public boolean differentiate(double[] z, double[] byZ, Gradient gradient) {
        for (int t = 0; t < z.length; t++) {
            byZ[t] = -z[t];
        }
        return true;
    }

    @Override
    public double slope(double z) {
        return -z;
    }

    @Override
    public double curvature(double z) {
        return -1;
    }

    @Override
    public double cdf(double x) {
        return LAW.cumulativeProbability(x);
    }

    @Override
    public double quantile(double p) {
        return LAW.inverseCumulativeProbability(p);
    }

    @Override
    public double partialMean(double x) {
        return -LAW.density(x);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        return LAW.createSampler(random::nextLong)::sample;
    }
}
