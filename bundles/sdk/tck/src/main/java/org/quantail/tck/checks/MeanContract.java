package org.quantail.tck.checks;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.Evaluation;
import org.quantail.engine.estimation.ModelSpec;

/** What every {@link MeanModel} must do. */
record MeanContract(MeanModel model) {
    List<Check> checks() {
        return List.of(
                ModelChecks.noLookAhead(model, this::means),
                ModelChecks.scales(model, this::means),
                ModelChecks.steps(model, model::mean),
                new Check(Derivatives.CHECK, this::derivatives),
                ModelChecks.threadsAgree(model, this::means),
                ModelChecks.recovers(model, new ModelSpec(model, Plain.VOLATILITY, Plain.DISTRIBUTION, Map.of())));
    }

    private double[] means(Values parameters, Sample returns) {
        return evaluate(parameters, returns).means();
    }

    private Evaluation evaluate(Values parameters, Sample returns) {
        return Evaluation.of(new ModelSpec(model, Plain.VOLATILITY, Plain.DISTRIBUTION, Map.of()), parameters, returns);
    }

    private void derivatives() {
        Map<String, Double> point = Probes.ordinary(model);
        double[] returns = Probes.clustered(8, ModelChecks.DAYS);
        double[] weights = Probes.normal(9, returns.length + 1);
        Evaluation evaluation = evaluate(Values.of(point), Sample.of(returns));
        Derivatives claimed = new Derivatives();
        double[] byReturn = new double[returns.length];
        if (evaluation.mean().differentiate(evaluation.means(), weights.clone(), byReturn, claimed)) {
            claimed.compare(
                    (values, input) -> {
                        double[] means = means(values, Sample.of(input));
                        return IntStream.range(0, means.length)
                                .mapToDouble(t -> weights[t] * means[t])
                                .sum();
                    },
                    point,
                    returns,
                    byReturn);
        }
    }
}
