package org.quantail.api.model;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A rule that gives each day's output (a conditional mean or variance) from earlier days' input (returns or
 * residuals). Estimation, forecasting and simulation all run this one rule.
 *
 * <p>A recursion is bound to parameter values and an input {@link Sample}. One thread uses it, so it may keep arrays
 * of its own, indexed by day.
 */
@ConsumerType
@FunctionalInterface
public interface Recursion {
    /**
     * Writes {@code output[from]} to {@code output[to - 1]}. Day t may read input and output before t, and start-up
     * values.
     *
     * <p>The first call has {@code from} 0. A later call starts no further on than the last one ended, and the caller
     * may have changed the input from day {@code from - 1} on: that is how paths are simulated.
     *
     * @param output one element longer than the input, for the day after the last. Estimation reuses its memory, so
     *     nothing that outlives this recursion may keep it
     */
    void advance(double[] output, int from, int to);

    /**
     * Applies the chain rule backwards through the recursion. This is optional: it makes estimation several times
     * faster, and without it the engine differentiates numerically. It is called after {@link #advance} has covered
     * every day, on an input that is all estimation sample. L is the log-likelihood, with any {@link #inputLogDensities}. Their part is
     * not in {@code byOutput}, and is for this method to add.
     *
     * @param output what {@code advance} wrote
     * @param byOutput ∂L/∂output[t] with all other outputs held; may be overwritten
     * @param byInput where to add the effect on L of input[t] through the outputs, start-up values included
     * @param gradient where to add the effect on L of each parameter
     * @return whether the derivatives were added
     */
    default boolean differentiate(double[] output, double[] byOutput, double[] byInput, Gradient gradient) {
        return false;
    }

    /**
     * For a variance: writes the expectation of each later output, given the inputs before day {@code from - 1}, if that has
     * a closed form. It is called once, after {@link #advance} has reached {@code from}.
     *
     * @return whether the expectations were written
     */
    default boolean expect(double[] output, int from, int to) {
        return false;
    }

    /**
     * For a mean: returns a factor on the volatility of each day's residual, if the mean predicts some days less well than
     * others, as an exact likelihood's does on the first days. It is called after {@link #advance} has covered every day.
     */
    default Optional<double[]> residualScales() {
        return Optional.empty();
    }

    /**
     * For a variance: returns {@link VolatilityFilter#inputLogDensities}. It is called after {@link #advance} has covered
     * every day.
     */
    default Optional<double[]> inputLogDensities(double[] output) {
        return Optional.empty();
    }

    /**
     * For a variance: returns what simulates the model's {@link VolatilityModel#inputs inputs}. It is given a day whose
     * output and residual are set, and writes that day's element of {@link Sample#input}. By default a simulated day has
     * no inputs.
     */
    default IntConsumer inputSampler(double[] output, RandomGenerator random) {
        return day -> {};
    }

    /**
     * For a variance: adds a term to each day's intercept, the parameter {@code omega}, if the recursion can. It is called
     * before {@link #advance}. {@link #differentiate} must then leave the derivative by each term in {@code byOutput}.
     *
     * @param terms one for each element of the output
     * @return whether the terms will be added
     */
    default boolean addToIntercept(double[] terms) {
        return false;
    }
}
