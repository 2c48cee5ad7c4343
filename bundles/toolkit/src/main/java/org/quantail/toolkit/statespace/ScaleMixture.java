package org.quantail.toolkit.statespace;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;

/** The law of scale·exp(h/2)·z, where h has some probabilities and z is independent of it. */
record ScaleMixture(StateEquation equation, Masses states, Innovation shock) implements Law {
    private static final double NEGLIGIBLE = 1e-18;

    @Override
    public double mean() {
        return 0;
    }

    @Override
    public double variance() {
        return equation.scale * equation.scale * states.meanExp(1);
    }

    /** Returns the mean over the states of a function of σ and x/σ. */
    private double average(double x, DoubleBinaryOperator function) {
        double sum = 0;
        for (int i = 0; i < states.size(); i++) {
            if (states.values()[i] > NEGLIGIBLE) {
                double sigma = equation.volatility(states.state(i));
                sum += states.values()[i] * function.applyAsDouble(sigma, x / sigma);
            }
        }
        return sum / states.total();
    }

    @Override
    public double cdf(double x) {
        return average(x, (sigma, z) -> shock.cdf(z));
    }

    @Override
    public double partialMean(double x) {
        return average(x, (sigma, z) -> sigma * shock.partialMean(z));
    }

    /** The quantile is that of z at some state between the lowest and the highest. */
    @Override
    public double quantile(double p) {
        double z = shock.quantile(p);
        UnivariateFunction excess = h -> Math.signum(z) * (cdf(z * equation.volatility(h)) - p);
        double lowest = states.state(0);
        double highest = states.state(states.size() - 1);
        // Next to the p at which z is 0, rounding can hide the change of sign.
        boolean bracketed = excess.value(lowest) < 0 && excess.value(highest) > 0;
        double usual = states.mean(h -> h);
        return z
                * equation.volatility(
                        bracketed
                                ? new BrentSolver(1e-14, 1e-12, 0).solve(500, excess, lowest, highest, usual)
                                : usual);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        DoubleSupplier hidden = stateSampler(random);
        DoubleSupplier shocks = shock.sampler(random);
        return () -> equation.volatility(hidden.getAsDouble()) * shocks.getAsDouble();
    }

    DoubleSupplier stateSampler(RandomGenerator random) {
        double[] cumulative = states.values().clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        return () -> {
            int found = Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
            return states.state(found < 0 ? -found - 1 : found);
        };
    }
}
