package org.quantail.engine.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.quantail.api.model.HiddenVolatility;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.risk.FittedModel;
import org.quantail.engine.estimation.Evaluation;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.optimise.Vectors;
import org.quantail.engine.work.Workers;

/** A model at fixed parameters, run over an estimation window and the days that follow it. */
public final class FilteredModel {
    private final ModelSpec spec;
    private final Values parameters;
    private final Sample returns;
    private final Evaluation evaluation;
    private final VolatilityFilter filter;

    /** Runs the model over the returns. */
    public FilteredModel(ModelSpec spec, Values parameters, Sample returns) {
        this.spec = spec;
        this.parameters = parameters;
        this.returns = returns;
        this.evaluation = Evaluation.of(spec, parameters, returns);
        this.filter = evaluation.filter();
    }

    /** Returns the model's own reasons for doubt, which count days from the start of the window. */
    List<String> warnings() {
        return List.copyOf(filter.warnings());
    }

    /** Tells whether the forecast for a day is of a size that the returns known by then could justify. */
    public boolean isPlausible(int day) {
        Law law = on(day).nextReturn();
        return Proportion.holds(law, returns, day)
                && (!spec.volatility().mayRunAway()
                        || (Proportion.followsRecentDays(law, returns, day)
                                && Proportion.holdsInTheTails(law, returns, day)));
    }

    /** Returns the model as it stands on the eve of a day, counted from the start of the window. */
    public FittedModel on(int day) {
        return new FittedModel() {
            @Override
            public Law nextReturn() {
                return filter.predict(day).affine(evaluation.means()[day], 1);
            }

            @Override
            public Innovation innovation() {
                return hasHiddenVolatility() ? new MarkedShocks(evaluation.innovation()) : evaluation.innovation();
            }

            @Override
            public double[] standardisedResiduals() {
                return evaluation.standardised(filter, day);
            }

            @Override
            public OptionalDouble varianceOfSum(int days) {
                if (isInSample(day)) {
                    return endingOn(day).varianceOfSum(days);
                }
                Optional<double[]> variances =
                        spec.mean().isLinear() ? filter.expectedVariances(day, days) : Optional.empty();
                return variances.stream()
                        .mapToDouble(expected -> weightedByImpulses(day, expected))
                        .findFirst();
            }

            @Override
            public Supplier<double[]> paths(int days, DoubleSupplier shocks, RandomGenerator random) {
                if (isInSample(day)) {
                    return endingOn(day).paths(days, shocks, random);
                }
                Supplier<double[]> residualPaths = filter.hidden()
                        .filter(hidden -> !MarkedShocks.areDrawnBy(shocks))
                        .map(hidden -> hidden.resampledPaths(day, days, shocks))
                        .orElseGet(() -> filter.paths(day, days, shocks, random));
                return returnPaths(day, days, residualPaths);
            }
        };
    }

    private boolean isInSample(int day) {
        return day > 0 && day < returns.estimationSize();
    }

    /** A path takes the place of the later days, so the start-up values must not be read from those. */
    private FittedModel endingOn(int day) {
        return new FilteredModel(spec, parameters, returns.slice(0, day, day)).on(day);
    }

    boolean hasHiddenVolatility() {
        return filter.hidden().isPresent();
    }

    /** Returns a source of the model's own futures for the returns, each with the inputs that it draws. */
    public Supplier<Sample> pathsWithInputs(int day, int days, RandomGenerator random) {
        Supplier<Sample> futures =
                filter.pathsWithInputs(day, days, evaluation.innovation().sampler(random), random);
        UnaryOperator<double[]> withMeans = withMeans(day, days);
        return () -> {
            Sample residuals = futures.get();
            return residuals.withValues(withMeans.apply(residuals.values()));
        };
    }

    /** Returns one future of the returns and inputs, which numbers like the standardised residuals drive. */
    Sample resampledPath(int day, int days, DoubleSupplier shocks, RandomGenerator random) {
        Sample residuals = filter.hidden()
                .map(hidden ->
                        Sample.of(hidden.resampledPaths(day, days, shocks).get()))
                .orElseGet(
                        () -> filter.pathsWithInputs(day, days, shocks, random).get());
        return residuals.withValues(withMeans(day, days).apply(residuals.values()));
    }

    /** Returns each day's standard deviation given the days before, had other returns and inputs come from a day on. */
    double[] sigmasAlong(int day, Sample others) {
        Sample whole = returns.withRoom(day, others.size());
        System.arraycopy(others.values(), 0, whole.values(), day, others.size());
        for (ModelInput input : others.inputs()) {
            System.arraycopy(others.input(input), 0, whole.input(input), day, others.size());
        }
        Evaluation along = Evaluation.of(spec, parameters, whole);
        Optional<HiddenVolatility> hidden = filter.hidden();
        if (hidden.isPresent()) {
            return hidden.get()
                    .predictedAlong(day, Arrays.copyOfRange(along.residuals().values(), day, whole.size()));
        }
        VolatilityFilter later = along.filter();
        double[] sigmas = new double[others.size()];
        Arrays.setAll(sigmas, t -> Math.sqrt(later.predict(day + t).variance()));
        return sigmas;
    }

    /** A linear mean passes each day's shock on to the later days of the sum, always by the same weights. */
    private double weightedByImpulses(int day, double[] variances) {
        int days = variances.length;
        double size = Math.sqrt(variances[0]);
        double[] calm = returnPaths(day, days, () -> new double[days]).get();
        double[] shocked = returnPaths(day, days, () -> Vectors.times(size, Vectors.unit(days, 0)))
                .get();
        double impulse = 0;
        double sum = 0;
        for (int lag = 0; lag < days; lag++) {
            impulse += (shocked[lag] - calm[lag]) / size;
            sum += impulse * impulse * variances[days - 1 - lag];
        }
        return sum;
    }

    private Supplier<double[]> returnPaths(int day, int days, Supplier<double[]> residualPaths) {
        UnaryOperator<double[]> withMeans = withMeans(day, days);
        return () -> withMeans.apply(residualPaths.get());
    }

    /** Returns what turns a path of residuals into one of returns. */
    private UnaryOperator<double[]> withMeans(int day, int days) {
        double[] path = Arrays.copyOf(returns.values(), day + days);
        double[] means = new double[path.length + 1];
        Recursion mean = spec.mean().mean(parameters, returns.withValues(path));
        mean.advance(means, 0, day);
        return future -> {
            Workers.heartbeat();
            for (int t = day; t < path.length; t++) {
                mean.advance(means, t, t + 1);
                path[t] = means[t] + future[t - day];
            }
            return Arrays.copyOfRange(path, day, path.length);
        };
    }
}
