package org.quantail.api.model;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;

/** A volatility model bound to parameters and residuals. One thread uses it. */
@ConsumerType
public interface VolatilityFilter extends Likelihood {
    /**
     * Returns the law of a day's residual, given the days before it.
     *
     * @param day from 0 to the number of residuals, which is the day after the last
     */
    Law predict(int day);

    /**
     * Returns a source of futures for the residuals.
     *
     * @param day the first day to simulate, after the estimation sample; only days before it are used
     * @param days the length of each path
     * @param shocks gives the standardised shocks z. Where volatility is {@link #hidden()}, these are never resampled residuals
     * @param random gives any other randomness, such as that of a hidden state
     * @return a supplier of independent paths, each in a new array
     */
    Supplier<double[]> paths(int day, int days, DoubleSupplier shocks, RandomGenerator random);

    /**
     * Returns the futures that {@link #paths} would, each with the inputs that were drawn along it. An input that the
     * model does not simulate has no value on those days.
     */
    default Supplier<Sample> pathsWithInputs(int day, int days, DoubleSupplier shocks, RandomGenerator random) {
        Supplier<double[]> paths = paths(day, days, shocks, random);
        return () -> Sample.of(paths.get());
    }

    /**
     * Returns the log density of each day's inputs, given its residual and the days before, if the model explains them;
     * 0 on a day that has none. It must not depend on the units: give the density of a logarithm, or of a ratio.
     *
     * <p>Estimation then maximises their sum plus {@link #logLikelihood()}, and {@link #differentiate} is of that total.
     */
    default Optional<double[]> inputLogDensities() {
        return Optional.empty();
    }

    /** Returns the variance of each of some days' residuals, given those before the first, if that has a closed form. */
    default Optional<double[]> expectedVariances(int day, int days) {
        return Optional.empty();
    }

    /** Returns the estimates of the volatility, if it is hidden. Diagnostics then test the normalised pit. */
    default Optional<HiddenVolatility> hidden() {
        return Optional.empty();
    }

    /** Returns the probability of each regime, if the model has regimes. {@code fit} and its report then show them. */
    default Optional<Regimes> regimes() {
        return Optional.empty();
    }
}
