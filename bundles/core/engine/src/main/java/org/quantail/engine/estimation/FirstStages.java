package org.quantail.engine.estimation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;

/** Runs the estimators that come before maximum likelihood. */
final class FirstStages {
    private FirstStages() {}

    /** Returns the fixed parameters, with those that a first stage gives, in the units of the returns. */
    static Map<String, Double> known(ModelSpec spec, List<Parameter> parameters, Sample returns) {
        List<Parameter> staged = parameters.stream()
                .filter(parameter -> parameter.firstStage().isPresent() && spec.estimates(parameter))
                .toList();
        // Without enough inputs nothing is estimated, but the starting values may still be asked for.
        if (staged.isEmpty() || spec.shortage(returns).isPresent()) {
            return spec.fixed();
        }
        Sample sample = returns.slice(0, returns.estimationSize(), returns.estimationSize());
        Map<Parameter.FirstStage, Map<String, Double>> results = new HashMap<>();
        Map<String, Double> known = new HashMap<>(spec.fixed());
        for (Parameter parameter : staged) {
            Double value = results.computeIfAbsent(
                            parameter.firstStage().orElseThrow(), stage -> stage.estimate(sample, spec.fixed()))
                    .get(parameter.name());
            if (value == null || !Double.isFinite(value)) {
                throw new ArithmeticException("the first stage gives no number for " + parameter.name());
            }
            known.put(parameter.name(), value);
        }
        return known;
    }
}
