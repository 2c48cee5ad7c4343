package org.quantail.tck.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.Evaluation;
import org.quantail.engine.estimation.ModelSpec;

/** Clauses that means, volatility models and distributions have in common. */
final class ModelChecks {
    static final int DAYS = 400;
    static final int ESTIMATION_DAYS = 300;

    static final double UNITS = 0.01;

    private ModelChecks() {}

    /** Gives the prediction for each day of a sample, and for the day after. */
    interface Predictor {
        double[] predict(Values parameters, Sample input);
    }

    static Sample split(Estimable part, double[] values) {
        return Probes.sample(part, values).slice(0, ESTIMATION_DAYS, values.length);
    }

    static Check noLookAhead(Estimable part, Predictor predictor) {
        return new Check("no look-ahead", () -> {
            Values parameters = Values.of(Probes.ordinary(part));
            double[] input = Probes.clustered(1, DAYS);
            Sample sample = split(part, input);
            double[] before = predictor.predict(parameters, sample);
            Require.that(Arrays.equals(sample.values(), input), "the plugin changed the series that it was given");
            for (ModelInput other : sample.inputs()) {
                Require.that(
                        Arrays.equals(sample.input(other), split(part, input).input(other)),
                        "the plugin changed the input %s",
                        other);
            }
            for (int day : new int[] {ESTIMATION_DAYS, ESTIMATION_DAYS + 40, DAYS - 1}) {
                double[] changed = input.clone();
                changed[day] = -4 - Math.abs(input[day]);
                sameUpTo(day, before, predictor.predict(parameters, split(part, changed)), 0);
            }
            // A swap leaves sample means as they were, so start-up values may use them.
            int day = ESTIMATION_DAYS - 50;
            double[] swapped = input.clone();
            swapped[day] = input[day + 20];
            swapped[day + 20] = input[day];
            sameUpTo(day, before, predictor.predict(parameters, split(part, swapped)), 1e-9);
        });
    }

    private static void sameUpTo(int day, double[] before, double[] after, double tolerance) {
        for (int t = day; t >= 0; t--) {
            Require.close(
                    "after a change to day " + day + ", the prediction for day " + t, after[t], before[t], tolerance);
        }
    }

    /** The predictions must be in the units of the returns. */
    static Check scales(Estimable part, Predictor predictor) {
        return new Check("parameters scale with the returns as declared", () -> {
            Map<String, Double> point = Probes.ordinary(part);
            double[] input = Probes.clustered(2, DAYS);
            double[] expected = predictor.predict(Values.of(point), split(part, input));
            double[] found = predictor.predict(
                    Probes.rescaled(part, point, UNITS), split(part, input).times(UNITS));
            for (int t = 0; t < expected.length; t++) {
                Require.close(
                        "with returns times 0.01 (see Parameter.scaled), 100 times the prediction for day " + t,
                        found[t] / UNITS,
                        expected[t],
                        1e-7);
            }
        });
    }

    static Check threadsAgree(Estimable part, Predictor predictor) {
        return Require.threadsAgree(which -> predictor.predict(
                Values.of(which == 0 ? Probes.start(part) : Probes.ordinary(part)),
                split(part, Probes.clustered(which, DAYS))));
    }

    /** Passes when the true parameters lie in a very wide likelihood-ratio confidence region of the estimates. */
    static Check recovers(Estimable part, ModelSpec spec) {
        return new Check("parameters are recovered from simulated data", () -> {
            Map<String, Double> truth = Probes.ordinary(part);
            Simulated simulated = Simulated.of(spec, Values.of(truth));
            Sample returns = simulated.returns();
            Estimate estimate = new Estimator(spec, returns).estimate();
            Require.that(
                    estimate.converged(),
                    "the search did not converge on data simulated at %s; it stopped at %s",
                    truth,
                    estimate.parameters());
            // A parameter with a rule of its own need not maximise the likelihood, so it plays no part in the ratio.
            Map<String, Double> compared = new HashMap<>(estimate.parameters());
            part.parameters().stream()
                    .filter(spec::searches)
                    .forEach(parameter ->
                            compared.put(parameter.name(), Values.of(truth).get(parameter.name())));
            double ratio =
                    2 * (criterion(spec, estimate.values(), returns) - criterion(spec, Values.of(compared), returns));
            double limit = simulated.followsModel()
                    ? ChiSquaredDistribution.of(Math.max(1, spec.estimatedCount()))
                            .inverseSurvivalProbability(1e-6)
                    : Double.POSITIVE_INFINITY;
            Require.that(
                    ratio > -0.02 && ratio < limit,
                    "data simulated at %s gave %s: the likelihood ratio is %.4g, and should be between 0 and %.3g",
                    truth,
                    estimate.parameters(),
                    ratio,
                    limit);
        });
    }

    private static double criterion(ModelSpec spec, Values values, Sample returns) {
        return Evaluation.of(spec, values, returns).criterion().logLikelihood();
    }

    /** Simulation advances a day at a time and rewrites the input as it goes; the outputs must be those of one pass. */
    static Check steps(Estimable part, BiFunction<Values, Sample, Recursion> binding) {
        return new Check("stepping day by day equals one pass", () -> {
            Values parameters = Values.of(Probes.ordinary(part));
            Sample sample = split(part, Probes.clustered(5, DAYS));
            Recursion stepped = binding.apply(parameters, sample);
            double[] found = new double[DAYS + 1];
            stepped.advance(found, 0, ESTIMATION_DAYS);
            for (int path = 0; path < 2; path++) {
                Sample future = Probes.sample(part, Probes.normal(6 + path, DAYS));
                for (int t = ESTIMATION_DAYS; t < DAYS; t++) {
                    stepped.advance(found, t, t + 1);
                    sample.values()[t] = future.values()[t];
                    for (ModelInput input : sample.inputs()) {
                        sample.input(input)[t] = future.input(input)[t];
                    }
                }
                double[] expected = new double[DAYS + 1];
                binding.apply(parameters, sample).advance(expected, 0, expected.length);
                for (int t = 0; t < DAYS; t++) {
                    Require.close(
                            "on simulated path " + (path + 1) + ", the output for day " + t,
                            found[t],
                            expected[t],
                            1e-9);
                }
            }
        });
    }
}
