package org.quantail.engine.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.quantail.api.InputException;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.ModelSpec;

/**
 * Paths of returns from a model at known parameters.
 *
 * @param past the returns that every path follows
 * @param runIn the days that are drawn and dropped before each path
 */
public record Simulation(ModelSpec spec, Values parameters, Sample past, int runIn) {
    private static final int RUN_IN = 1000;

    /** A path's returns, and the standard deviation of each given the days before. */
    public record Path(double[] returns, double[] sigmas) {}

    /**
     * Returns a simulation with no data. It starts at the long-run volatility and runs in. A model that has none starts
     * at 1, and does not run in, because it would only drift.
     *
     * @throws InputException unless every parameter is fixed
     */
    public static Simulation unconditional(ModelSpec spec) {
        List<String> free = spec.parameters().stream()
                .filter(spec::estimates)
                .map(Parameter::name)
                .toList();
        if (!free.isEmpty()) {
            throw new InputException("there is no data to estimate " + String.join(", ", free)
                    + " from. Name a file, or give them with --fix.");
        }
        Sample unit = Sample.of(new double[] {1, -1});
        for (ModelInput input : spec.volatility().inputs()) {
            unit = unit.withInput(input, new double[] {Double.NaN, Double.NaN});
        }
        spec.validate(unit);
        Values values = new Estimator(spec, unit).startingValues();
        OptionalDouble level =
                spec.volatility().longRunVolatility(values, spec.distribution().innovation(values));
        return new Simulation(
                spec,
                values,
                unit.withValues(new double[] {level.orElse(1), -level.orElse(1)}),
                level.isPresent() ? RUN_IN : 0);
    }

    /** Draws paths. The first ones are the same however many are asked for. */
    public List<Path> paths(int count, int days, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        FilteredModel filtered = new FilteredModel(spec, parameters, past);
        // A hidden state has a law of its own on day 0, which the stand-in for a past would only distort.
        int first = runIn > 0 && filtered.hasHiddenVolatility() ? 0 : past.size();
        Supplier<Sample> futures = filtered.pathsWithInputs(first, runIn + days, random);
        List<Path> paths = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Sample future = futures.get();
            double[] returns = future.values();
            if (!Arrays.stream(returns).allMatch(Double::isFinite)) {
                throw new ArithmeticException(
                        "a path grew beyond any number, because the model is explosive at these parameters");
            }
            paths.add(new Path(
                    Arrays.copyOfRange(returns, runIn, returns.length),
                    Arrays.copyOfRange(filtered.sigmasAlong(first, future), runIn, returns.length)));
        }
        return paths;
    }
}
