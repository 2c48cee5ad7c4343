package org.quantail.api.model;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** The law of location + scale·X. */
record AffineLaw(Law base, double location, double scale) implements Law {
    @Override
    public double mean() {
        return location + scale * base.mean();
    }

    @Override
    public double variance() {
        return scale * scale * base.variance();
    }

    @Override
    public double cdf(double x) {
        return base.cdf((x - location) / scale);
    }

    @Override
    public double quantile(double p) {
        return location + scale * base.quantile(p);
    }

    @Override
    public double partialMean(double x) {
        double standard = (x - location) / scale;
        double shift = location == 0 ? 0 : location * base.cdf(standard);
        return shift + scale * base.partialMean(standard);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        DoubleSupplier draws = base.sampler(random);
        return () -> location + scale * draws.getAsDouble();
    }
}
