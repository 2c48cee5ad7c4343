package org.quantail.engine.forecast;

import java.util.random.RandomGenerator;
import org.quantail.api.model.Sample;
import org.quantail.api.risk.FittedModel;

/** Invents other pasts for a job whose one refit forecasts beyond the data, and estimates on them. Threads may share it. */
@FunctionalInterface
public interface Resampler {
    /**
     * A model that was estimated on an invented past.
     *
     * @param invented the job's series with that past in place of the estimation window
     * @param atItsEnd the model at the end of that window
     * @param today the same estimates, run over the actual days
     */
    record Refitted(Sample invented, FittedModel atItsEnd, FittedModel today) {}

    /**
     * Invents one past.
     *
     * @param days for each day of the window, the day of the window whose shock it gets
     * @param random gives any other randomness that the model has
     * @throws ArithmeticException if the estimation fails
     */
    Refitted refit(int[] days, RandomGenerator random);
}
