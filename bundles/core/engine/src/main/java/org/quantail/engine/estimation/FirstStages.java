package org.quantail.engine.estimation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;

/**
 * What is known before maximum likelihood.
 *
 * @param known the fixed parameters, with those that a first stage gives, in the units of the returns
 * @param obstacle why the inputs allow no estimate, if they do not. Starting values can be had even then
 */
record FirstStages(Map<String, Double> known, Optional<InputException> obstacle) {
    static FirstStages of(ModelSpec spec, List<Parameter> parameters, Sample returns) {
        try {
            spec.volatility().inputs().forEach(input -> requireEnough(spec, input, returns));
            return new FirstStages(estimate(spec, parameters, returns), Optional.empty());
        } catch (InputException e) {
            return new FirstStages(spec.fixed(), Optional.of(e));
        }
    }

    private static void requireEnough(ModelSpec spec, ModelInput input, Sample returns) {
        int needed = spec.estimatedCount() == 0 ? 0 : spec.minimumDays() / 2;
        double[] series = returns.input(input);
        int known = 0;
        for (int t = 0; t < returns.estimationSize(); t++) {
            known += Double.isNaN(series[t]) ? 0 : 1;
        }
        if (known < needed) {
            throw new InputException("it needs " + input.description() + " on at least " + needed
                    + " days, and has that on " + known + " of " + returns.estimationSize()
                    + ". Give data that have more, or choose a model of the returns alone.");
        }
    }

    private static Map<String, Double> estimate(ModelSpec spec, List<Parameter> parameters, Sample returns) {
        Map<Parameter.FirstStage, Map<String, Double>> results = new HashMap<>();
        Map<String, Double> known = new HashMap<>(spec.fixed());
        int days = returns.estimationSize();
        for (Parameter parameter : parameters) {
            if (parameter.firstStage().isPresent() && spec.estimates(parameter)) {
                Double value = results.computeIfAbsent(
                                parameter.firstStage().orElseThrow(),
                                stage -> stage.estimate(returns.slice(0, days, days), spec.fixed()))
                        .get(parameter.name());
                if (value == null || !Double.isFinite(value)) {
                    throw new ArithmeticException("the first stage gives no number for " + parameter.name());
                }
                known.put(parameter.name(), value);
            }
        }
        return known;
    }
}
