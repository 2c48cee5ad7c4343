package org.quantail.tck.checks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.Evaluation;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.FilteredModel;

/**
 * Returns drawn from a model, with every input that it declares.
 *
 * @param followsModel false if the model has a likelihood for inputs that it cannot draw, so that they come from elsewhere
 */
record Simulated(Sample returns, boolean followsModel) {
    private static final int DAYS = 2000;

    static Simulated of(ModelSpec spec, Values truth) {
        RandomGenerator random = new SplittableRandom(3);
        Sample past = Probes.sample(spec.volatility(), Probes.normal(4, ModelChecks.DAYS));
        Sample path = new FilteredModel(spec, truth, past)
                .pathsWithInputs(past.size(), DAYS, random)
                .get();
        if (past.inputs().stream().allMatch(input -> isDrawn(path, input))) {
            return new Simulated(path, true);
        }
        boolean explainsInputs =
                Evaluation.of(spec, truth, past).filter().inputLogDensities().isPresent();
        return new Simulated(givenInputs(spec, truth, random), !explainsInputs);
    }

    private static boolean isDrawn(Sample path, ModelInput input) {
        return path.inputs().contains(input)
                && !Arrays.stream(path.input(input)).allMatch(Double::isNaN);
    }

    /** A path cannot see later inputs, so each day is a path of its own, after the inputs of the days before. */
    private static Sample givenInputs(ModelSpec spec, Values truth, RandomGenerator random) {
        int first = ModelChecks.DAYS;
        Sample whole = Probes.sample(spec.volatility(), Probes.clustered(4, first + DAYS));
        for (int day = first; day < whole.size(); day++) {
            whole.values()[day] = new FilteredModel(spec, truth, whole.slice(0, first, day))
                    .pathsWithInputs(day, 1, random)
                    .get()
                    .values()[0];
        }
        return whole.slice(first, whole.size(), whole.size());
    }
}
