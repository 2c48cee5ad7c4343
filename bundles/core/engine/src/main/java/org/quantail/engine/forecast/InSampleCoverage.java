package org.quantail.engine.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.quantail.api.model.Sample;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.holding.OnePosition;

/**
 * How often a model's own law was exceeded on the days that it was fitted to.
 *
 * @param days their number
 */
public record InSampleCoverage(Level level, int exceedances, int days) {
    // A sound model on a long history is often some way off, and beyond any doubt. That is for a backtest to say.
    private static final double TOO_MANY = 2;
    private static final double TOO_FEW = 0.25;
    private static final double UNLIKELY = 0.001;

    /** Counts at a level, from the probability that the model gave to a return at most as large as each day's. */
    public static InSampleCoverage of(Level level, double[] pits) {
        long count = Arrays.stream(pits)
                .filter(pit -> (level.side() == Side.LONG ? pit : 1 - pit) < level.alpha())
                .count();
        return new InSampleCoverage(level, (int) count, pits.length);
    }

    /** Returns those probabilities for the window of a job's first refit, in the unit of the results. */
    public static double[] pits(Job job, ModelSpec spec, Estimate estimate) {
        Refit refit = job.refits().get(0);
        Sample window = job.returns().slice(refit.windowStart(), refit.windowEnd(), refit.windowEnd());
        FilteredModel model = new FilteredModel(spec, estimate.values(), window);
        boolean mirrored = job.valuation().holding() instanceof OnePosition one && one.weight() < 0;
        return IntStream.range(0, window.size())
                .mapToDouble(day -> model.on(day).nextReturn().cdf(window.values()[day]))
                .map(pit -> mirrored ? 1 - pit : pit)
                .toArray();
    }

    /** Returns how many a correct model has on average. */
    public double expected() {
        return days * level.alpha();
    }

    /** Tells whether they are twice, or a quarter of, what they should be, and not by chance. */
    public boolean isFarOff() {
        BinomialDistribution law = BinomialDistribution.of(days, level.alpha());
        return exceedances >= TOO_MANY * expected()
                ? law.survivalProbability(exceedances - 1) < UNLIKELY
                : exceedances <= TOO_FEW * expected() && law.cumulativeProbability(exceedances) < UNLIKELY;
    }
}
