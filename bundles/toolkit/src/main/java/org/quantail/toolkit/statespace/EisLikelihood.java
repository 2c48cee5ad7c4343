package org.quantail.toolkit.statespace;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Likelihood;

/** What EIS maximises. */
final class EisLikelihood implements Likelihood {
    private static final int REPLICATIONS = 16;

    private final Observations data;
    private final Settings settings;
    private final Supplier<double[]> logDensities;
    private @Nullable ImportanceSample sample;

    /** The paths to draw, in antithetic pairs; how often to fit the kernels to them; and the source of the common random numbers. */
    record Settings(int draws, int iterations, int seed) {}

    /** EIS gives only the sum over all days, so each day's log density, for the scores, must come from a filter. */
    EisLikelihood(Observations data, Settings settings, Supplier<double[]> logDensities) {
        this.data = data;
        this.settings = settings;
        this.logDensities = logDensities;
    }

    private ImportanceSample sample() {
        if (sample == null) {
            sample = sample(new ModeSearch(data), new SplittableRandom(settings.seed()));
        }
        return sample;
    }

    private ImportanceSample sample(ModeSearch start, RandomGenerator random) {
        return new ImportanceSample(data, start, settings.draws(), settings.iterations(), random);
    }

    @Override
    public double[] logDensities() {
        return logDensities.get();
    }

    @Override
    public double logLikelihood() {
        return sample().logLikelihood();
    }

    @Override
    public boolean differentiate(double[] byResidual, Gradient gradient) {
        sample().slopes().addTo(byResidual, gradient);
        return true;
    }

    /**
     * Repeats the whole procedure with other random numbers. The spread of one run's weights would miss the rare large
     * ones. Distances are from the pooled estimate, so that they include the bias of taking a logarithm.
     */
    @Override
    public OptionalDouble monteCarloError() {
        ModeSearch start = new ModeSearch(data);
        SplittableRandom seeds = new SplittableRandom(settings.seed());
        double[] repeats = new double[REPLICATIONS];
        Arrays.setAll(repeats, i -> sample(start, seeds.split()).logLikelihood());
        double pooled = ImportanceSample.logMeanExp(repeats);
        double squares = Arrays.stream(repeats)
                .map(repeat -> (repeat - pooled) * (repeat - pooled))
                .sum();
        return OptionalDouble.of(Math.sqrt(squares / (REPLICATIONS - 1)));
    }
}
