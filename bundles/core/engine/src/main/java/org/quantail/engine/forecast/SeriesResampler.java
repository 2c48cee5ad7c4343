package org.quantail.engine.forecast;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.Evaluation;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.work.Workers;

/** Invents pasts of one series, by driving its fitted model with its own standardised residuals. */
public final class SeriesResampler implements Resampler {
    private static final int MOST_DAYS_KEPT = 50;
    // Far below what a likelihood-ratio test could see.
    private static final double SAME_LIKELIHOOD = 0.01;

    private final ModelSpec spec;
    private final Values estimates;
    private final Sample returns;
    private final Refit refit;
    private final double[] residuals;

    /** Prepares to resample a refit's window. */
    public SeriesResampler(ModelSpec spec, Values estimates, Sample returns, Refit refit) {
        spec.plugins().forEach(Workers::enter);
        this.spec = spec;
        this.estimates = estimates;
        this.returns = returns;
        this.refit = refit;
        Sample window = window(returns);
        // They are not rescaled: as they are, they make the estimates the truth of the invented pasts, whatever their
        // law.
        this.residuals =
                new FilteredModel(spec, estimates, window).on(window.size()).standardisedResiduals();
    }

    /** Returns how many of a window's first days stay as they were, for a model to start up on. */
    public static int daysKept(int window) {
        return Math.max(1, Math.min(MOST_DAYS_KEPT, window / 10));
    }

    /** Tells whether estimating on the window gives the estimates, which those that were made elsewhere need not. */
    public boolean reproducesEstimates() {
        Sample window = window(returns);
        ToDoubleFunction<Values> likelihood =
                values -> Evaluation.of(spec, values, window).criterion().logLikelihood();
        Values anew = new Estimator(spec, window).estimate().values();
        return Math.abs(likelihood.applyAsDouble(anew) - likelihood.applyAsDouble(estimates)) <= SAME_LIKELIHOOD;
    }

    @Override
    public Refitted refit(int[] days, RandomGenerator random) {
        spec.plugins().forEach(Workers::enter);
        Sample invented =
                drivenBy(Arrays.stream(days).mapToDouble(day -> residuals[day]).toArray(), random);
        Sample window = window(invented);
        Estimate estimate = new Estimator(spec, window).estimate();
        if (!estimate.converged()) {
            throw new ArithmeticException("the search for the estimates did not converge");
        }
        int today = refit.firstDay() - refit.windowStart();
        FilteredModel actual = new FilteredModel(
                spec, estimate.values(), returns.slice(refit.windowStart(), refit.windowEnd(), refit.firstDay()));
        if (!actual.isPlausible(today)) {
            throw new ArithmeticException("the estimates give a forecast out of all proportion to the returns");
        }
        return new Refitted(
                invented, new FilteredModel(spec, estimate.values(), window).on(window.size()), actual.on(today));
    }

    /** Returns the series as it would be had each day of the window, but for those kept, had another shock. */
    public Sample drivenBy(double[] shocks, RandomGenerator random) {
        int kept = daysKept(shocks.length);
        int first = refit.windowStart() + kept;
        DoubleSupplier inTurn = IntStream.iterate(kept, day -> (day + 1) % shocks.length)
                .mapToDouble(day -> shocks[day])
                .iterator()::nextDouble;
        Sample path = new FilteredModel(spec, estimates, returns.slice(refit.windowStart(), first, first))
                .resampledPath(kept, shocks.length - kept, inTurn, random);
        if (!Arrays.stream(path.values()).allMatch(Double::isFinite)) {
            throw new ArithmeticException("the invented returns grew beyond any number");
        }
        Sample invented = returns.slice(0, returns.size(), returns.size());
        System.arraycopy(path.values(), 0, invented.values(), first, path.size());
        for (ModelInput input : spec.volatility().inputs()) {
            if (!path.inputs().contains(input)) {
                throw new ArithmeticException("the model does not simulate " + input.description());
            }
            double[] series = invented.input(input);
            double[] drawn = path.input(input);
            // A day without a value must stay so, or the estimates would seem surer than they are.
            for (int t = 0; t < drawn.length; t++) {
                series[first + t] = Double.isNaN(series[first + t]) ? Double.NaN : drawn[t];
            }
        }
        return invented;
    }

    private Sample window(Sample series) {
        return series.slice(refit.windowStart(), refit.windowEnd(), refit.windowEnd());
    }
}
