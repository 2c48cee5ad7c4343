package org.quantail.volatility.msgarch;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;
import org.quantail.toolkit.math.Elementary;

/**
 * The law of √h·z, where h is one of two variances.
 *
 * @param probability that of the first
 */
record Mixture(double probability, double first, double second, Innovation shock) implements Law {
    /** Returns the first variance's probability, given a draw. */
    double given(double x) {
        double logOdds = shock.logDensity(x / Math.sqrt(second)) - shock.logDensity(x / Math.sqrt(first));
        return probability / (probability + (1 - probability) * Math.sqrt(first / second) * Elementary.exp(logOdds));
    }

    /** Returns the mean variance, had the first another probability. */
    double varianceAt(double other) {
        return other * first + (1 - other) * second;
    }

    @Override
    public double mean() {
        return 0;
    }

    @Override
    public double variance() {
        return varianceAt(probability);
    }

    private double overSigmas(DoubleUnaryOperator function) {
        return probability * function.applyAsDouble(Math.sqrt(first))
                + (1 - probability) * function.applyAsDouble(Math.sqrt(second));
    }

    @Override
    public double cdf(double x) {
        return overSigmas(sigma -> shock.cdf(x / sigma));
    }

    @Override
    public double partialMean(double x) {
        return overSigmas(sigma -> sigma * shock.partialMean(x / sigma));
    }

    /** The quantile is that of z at some variance between the two. */
    @Override
    public double quantile(double p) {
        double z = shock.quantile(p);
        UnivariateFunction excess = log -> cdf(z * Math.exp(log / 2)) - p;
        double low = Math.log(Math.min(first, second));
        double high = Math.log(Math.max(first, second));
        // Where the two are alike, or z is near 0, rounding can hide the change of sign.
        return excess.value(low) * excess.value(high) < 0 && high - low > 1e-12
                ? z * Math.exp(new BrentSolver(1e-14, 1e-12, 0).solve(500, excess, low, high) / 2)
                : z * Math.sqrt(variance());
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        DoubleSupplier shocks = shock.sampler(random);
        return () -> Math.sqrt(random.nextDouble() < probability ? first : second) * shocks.getAsDouble();
    }
}
