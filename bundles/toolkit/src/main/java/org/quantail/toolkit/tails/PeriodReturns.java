package org.quantail.toolkit.tails;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;
import org.quantail.api.risk.Side;
import org.quantail.toolkit.math.DoubleArrays;

/** Operations on past or simulated returns that methods share. */
public final class PeriodReturns {
    // A pivot from an irregular place: the default, a median of three, is twenty times slower on ordered outcomes.
    private static final KthSelector SELECTOR =
            new KthSelector((work, from, to) -> from + (int) (0.381966 * (to - from)));

    private PeriodReturns() {}

    /** Returns the sum of each run of so many consecutive returns, oldest first. */
    public static double[] overlappingSums(double[] returns, int days) {
        double[] sums = new double[Math.max(0, returns.length - days + 1)];
        for (int day = 0; day < days; day++) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += returns[i + day];
            }
        }
        return sums;
    }

    /**
     * Returns the factor that makes the sample variance of so many overlapping sums unbiased, if days are uncorrelated.
     *
     * <p>The mean that is taken out varies more than one of separate sums would, and takes that much more with it.
     */
    public static double overlapCorrection(int sums, int days) {
        double shared = 0;
        for (int lag = 1; lag < Math.min(days, sums); lag++) {
            shared += 2.0 * (sums - lag) * (days - lag) / days;
        }
        return 1 / (1 - shared / sums / (sums - 1));
    }

    /** Returns the same for the variance that divides by 1 − Σw², with weights w that sum to 1. */
    public static double overlapCorrection(double[] weights, int days) {
        double shared = 0;
        for (int lag = 1; lag < Math.min(days, weights.length); lag++) {
            shared += 2 * DoubleArrays.lagProduct(weights, lag) * (days - lag) / days;
        }
        return 1 / (1 - shared / (1 - StatUtils.sumSq(weights)));
    }

    /** Returns the loss that each return causes. */
    public static double[] losses(double[] returns, Side side) {
        double[] losses = new double[returns.length];
        for (int i = 0; i < losses.length; i++) {
            losses[i] = side.loss(returns[i]);
        }
        return losses;
    }

    /** Returns the {@code count} worst losses and any that tie with the last, worst first. Only those are sorted. */
    public static double[] worstLosses(double[] returns, Side side, int count) {
        double[] work = losses(returns, side);
        double least = SELECTOR.select(work, null, Math.max(0, work.length - count));
        int kept = 0;
        for (double loss : work) {
            if (loss >= least) {
                work[kept++] = -loss;
            }
        }
        Arrays.sort(work, 0, kept);
        double[] worst = new double[kept];
        Arrays.setAll(worst, i -> -work[i]);
        return worst;
    }
}
