package org.quantail.tck.checks;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;
import org.quantail.toolkit.laws.Innovations;

/** What a model that declares inputs must also do. */
record InputContract(VolatilityModel model) {
    private static final int PATH_DAYS = 10;

    List<Check> checks() {
        return List.of(
                new Check("paths read no later inputs", this::pathsDoNotLookAhead),
                new Check("the inputs' likelihood has no unit", this::likelihoodHasNoUnit),
                new Check("the first stage scales with the returns", this::firstStageScales));
    }

    private VolatilityFilter filter(Values parameters, Sample residuals) {
        return model.filter(parameters, residuals, Innovations.normal());
    }

    private void pathsDoNotLookAhead() {
        int day = ModelChecks.ESTIMATION_DAYS + 30;
        Sample whole = ModelChecks.split(model, Probes.clustered(18, ModelChecks.DAYS));
        double[] found = path(whole, day);
        double[] expected = path(whole.withRoom(day, 0), day);
        for (int t = 0; t < PATH_DAYS; t++) {
            Require.close("with later days in the sample, day " + (t + 1) + " of a path", found[t], expected[t], 1e-12);
        }
    }

    private double[] path(Sample residuals, int day) {
        RandomGenerator random = new SplittableRandom(19);
        return filter(Values.of(Probes.ordinary(model)), residuals)
                .paths(day, PATH_DAYS, Innovations.normal().sampler(random), random)
                .get();
    }

    private void likelihoodHasNoUnit() {
        Map<String, Double> point = Probes.ordinary(model);
        Sample residuals = Probes.sample(model, Probes.clustered(20, ModelChecks.DAYS));
        filter(Values.of(point), residuals).inputLogDensities().ifPresent(expected -> {
            Require.that(
                    expected.length == residuals.size(),
                    "there are %d log densities for %d days",
                    expected.length,
                    residuals.size());
            double[] found = filter(
                            Probes.rescaled(model, point, ModelChecks.UNITS), residuals.times(ModelChecks.UNITS))
                    .inputLogDensities()
                    .orElseThrow();
            for (int t = 0; t < expected.length; t++) {
                Require.close(
                        "with returns times 0.01, the inputs' log density on day " + t, found[t], expected[t], 1e-7);
            }
        });
    }

    private void firstStageScales() {
        Sample returns = Probes.sample(model, Probes.clustered(21, ModelChecks.DAYS));
        Values expected = Probes.rescaled(model, firstStage(returns), ModelChecks.UNITS);
        Map<String, Double> found = firstStage(returns.times(ModelChecks.UNITS));
        model.parameters().stream()
                .filter(parameter -> parameter.firstStage().isPresent())
                .map(Parameter::name)
                .forEach(name -> Require.close(
                        "with returns times 0.01, " + name, Values.of(found).get(name), expected.get(name), 1e-6));
    }

    private Map<String, Double> firstStage(Sample returns) {
        Map<String, Double> values = Probes.start(model);
        model.parameters().stream()
                .flatMap(parameter -> parameter.firstStage().stream())
                .distinct()
                .forEach(stage -> values.putAll(stage.estimate(returns, Map.of())));
        return values;
    }
}
