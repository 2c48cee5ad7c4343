package org.quantail.engine.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.engine.compose.Extension;

/** A fit's sample, as the model explains it. Several diagnostics may read it at once. */
public final class Explained implements FittedSample {
    private static final double SMALLEST_TAIL = 1e-16;
    private static final double NUDGE = 1e-6;

    private final Evaluation evaluation;
    private final ModelSpec spec;
    private final Sample residuals;
    private final VolatilityFilter filter;
    private final Covariance covariance;
    private double @Nullable [] standardised;
    private double @Nullable [] pit;

    /** The log-likelihood that a simulating estimator maximised, and its root mean square error. */
    public record Simulated(double logLikelihood, double error) {}

    /** Each day's volatility or probability, given the days before it, those up to it, and all days. */
    public record Daily(double[] predicted, double[] filtered, double[] smoothed) {}

    Explained(Evaluation evaluation, VolatilityFilter filter, Covariance covariance) {
        this.evaluation = evaluation;
        this.spec = evaluation.spec();
        this.residuals = evaluation.residuals();
        this.filter = filter;
        this.covariance = covariance;
    }

    @Override
    public synchronized double[] residuals() {
        double[] centred = new double[residuals.size()];
        Arrays.setAll(centred, t -> residuals.values()[t] - filter.predict(t).mean());
        return centred;
    }

    @Override
    public synchronized double[] standardised() {
        if (standardised == null) {
            standardised = hasHiddenVolatility() ? normalisedPit() : evaluation.standardised(filter, residuals.size());
        }
        return standardised.clone();
    }

    /** Under a hidden state the shape of the forecast changes daily, so (r − μ)/σ is not alike from day to day. */
    private double[] normalisedPit() {
        return Arrays.stream(pit())
                .map(p -> Math.max(SMALLEST_TAIL, Math.min(1 - SMALLEST_TAIL, p)))
                .map(NormalDistribution.of(0, 1)::inverseCumulativeProbability)
                .toArray();
    }

    /** Tells whether the past leaves the volatility uncertain. */
    public synchronized boolean hasHiddenVolatility() {
        return filter.hidden().isPresent();
    }

    /** Returns the volatilities. Where the past determines them, later days add nothing, and all three are the same. */
    public synchronized Daily volatilities() {
        double[] predicted = new double[residuals.size()];
        Arrays.setAll(predicted, t -> Math.sqrt(filter.predict(t).variance()));
        return filter.hidden()
                .map(hidden -> new Daily(predicted, hidden.filtered(), hidden.smoothed()))
                .orElseGet(() -> new Daily(predicted, predicted, predicted));
    }

    /** Returns each regime's probabilities, or none if the model has no regimes. */
    public synchronized List<Daily> regimes() {
        return filter.regimes().stream()
                .flatMap(regimes -> IntStream.range(0, regimes.count())
                        .mapToObj(k -> new Daily(regimes.predicted(k), regimes.filtered(k), regimes.smoothed(k))))
                .toList();
    }

    /** Returns the estimator's own log-likelihood, if it simulates. This may take as long as many steps of the search. */
    public Optional<Simulated> simulated() {
        Likelihood criterion = evaluation.criterion();
        return criterion.monteCarloError().stream()
                .mapToObj(error -> new Simulated(criterion.logLikelihood(), error))
                .findFirst();
    }

    synchronized List<String> warnings() {
        return filter.warnings();
    }

    @Override
    public synchronized double[] pit() {
        if (pit == null) {
            pit = IntStream.range(0, residuals.size())
                    .mapToDouble(t -> filter.predict(t).cdf(residuals.values()[t]))
                    .toArray();
        }
        return pit.clone();
    }

    @Override
    public int meanDynamics() {
        return (int) unitless(spec.mean()).count();
    }

    @Override
    public int volatilityDynamics() {
        return (int) unitless(spec.volatility())
                .filter(parameter -> spec.volatility().inputs().isEmpty() || movesVolatility(parameter.name()))
                .count();
    }

    /** A parameter of the inputs' own equation does not, except through the days on which they are missing. */
    private boolean movesVolatility(String name) {
        Sample whole = residuals.withRoom(residuals.size(), 0);
        double sigma = Math.sqrt(whole.meanSquare());
        for (ModelInput input : whole.inputs()) {
            double[] series = whole.input(input);
            Arrays.setAll(series, t -> Double.isNaN(series[t]) ? Math.pow(sigma, input.power()) : series[t]);
        }
        Values values = evaluation.values();
        Values moved = other -> values.get(other) - (other.equals(name) ? NUDGE : 0);
        return nextVariance(moved, whole) != nextVariance(values, whole);
    }

    private double nextVariance(Values values, Sample sample) {
        return spec.volatility()
                .filter(values, sample, evaluation.innovation())
                .predict(sample.size())
                .variance();
    }

    private Stream<Parameter> unitless(Estimable part) {
        return Extension.plugin(part).parameters().stream()
                .filter(parameter ->
                        spec.estimates(parameter) && parameter.scaling().equals(Scaling.NONE));
    }

    @Override
    public int estimatedParameters() {
        return spec.estimatedCount();
    }

    @Override
    public double[][] scores() {
        return copy(covariance.scores());
    }

    @Override
    public double[][] logVarianceSlopes() {
        return copy(covariance.logVarianceSlopes());
    }

    @Override
    public double[][] information() {
        return copy(covariance.information());
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
}
