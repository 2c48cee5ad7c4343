package org.quantail.toolkit.tails;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.Tail;

/**
 * The forecast that the coming return is drawn from a set of past or simulated ones. One thread uses it.
 *
 * <p>Quantiles interpolate linearly between order statistics, as Excel, R and NumPy do by default. ES is the mean of
 * the losses at or beyond VaR.
 */
public final class EmpiricalForecast implements RiskForecast {
    // One selection of this share serves all the usual levels.
    private static final double USUAL_TAIL = 0.05;
    private static final double SMOOTHING = 0.2;

    private final double[] outcomes;
    private final Map<Side, double[]> worst = new EnumMap<>(Side.class);
    private final boolean smooth;
    private OptionalDouble sigma;

    private EmpiricalForecast(double[] outcomes, OptionalDouble sigma, boolean smooth) {
        this.outcomes = outcomes;
        this.smooth = smooth;
        this.sigma = sigma;
    }

    /** Returns the forecast from at least two finite outcomes, in any order. The array is copied. */
    public static EmpiricalForecast of(double[] outcomes) {
        boolean usable = outcomes.length >= 2;
        for (double outcome : outcomes) {
            usable &= Double.isFinite(outcome);
        }
        if (!usable) {
            throw new IllegalArgumentException("An empirical forecast needs at least two outcomes, all finite");
        }
        return new EmpiricalForecast(outcomes.clone(), OptionalDouble.empty(), false);
    }

    /** Returns the forecast from the overlapping sums of so many returns. Its sigma allows for the overlap. */
    public static EmpiricalForecast ofOverlapping(double[] sums, int days) {
        EmpiricalForecast forecast = of(sums);
        return days == 1
                ? forecast
                : forecast.withSigma(
                        Math.sqrt(StatUtils.variance(sums) * PeriodReturns.overlapCorrection(sums.length, days)));
    }

    /** Returns this forecast with a standard deviation that is known exactly, in place of that of the outcomes. */
    public EmpiricalForecast withSigma(double known) {
        return new EmpiricalForecast(outcomes, OptionalDouble.of(known), smooth);
    }

    /**
     * Returns this forecast with VaR as a weighted mean of the outcomes whose rank is within a fifth of the quantile's. Of
     * many draws that is all but the same figure, and its derivative no longer hangs on one of them.
     */
    public EmpiricalForecast smoothed() {
        return new EmpiricalForecast(outcomes, sigma, true);
    }

    /** Returns a warning if this many outcomes are expected to hold none beyond the quantile at {@code alpha}. */
    public static Optional<String> thinTailWarning(int outcomes, double alpha) {
        long needed = WindowChecks.needed(alpha);
        return outcomes >= needed
                ? Optional.empty()
                : Optional.of(outcomes + " outcomes are too few for alpha " + WindowChecks.plain(alpha)
                        + ", so VaR and ES are likely too low. That level needs at least " + needed + ".");
    }

    @Override
    public Risk risk(Side side, double alpha) {
        Risk plain = interpolated(side, alpha);
        double position = (outcomes.length - 1) * alpha;
        double reach = SMOOTHING * position;
        if (!smooth || reach <= 1) {
            return plain;
        }
        double[] losses = worst(side, (int) (position + reach) + 1);
        double sum = 0;
        double total = 0;
        for (int rank = (int) Math.ceil(position - reach); rank <= position + reach; rank++) {
            double weight = reach - Math.abs(rank - position);
            sum += weight * losses[rank];
            total += weight;
        }
        return new Risk(Math.min(sum / total, plain.expectedShortfall()), plain.expectedShortfall());
    }

    @Override
    public Optional<Tail> tail(Side side, double alpha) {
        double valueAtRisk = interpolated(side, alpha).valueAtRisk();
        double[] losses = Arrays.stream(worst(side, 1))
                .filter(loss -> loss >= valueAtRisk)
                .toArray();
        return Optional.of(Tail.of(losses, Arrays.stream(losses).map(loss -> 1).toArray()));
    }

    private Risk interpolated(Side side, double alpha) {
        double position = (outcomes.length - 1) * alpha;
        // Rounding must not move a position off an order statistic, or ES would lose that outcome.
        int rank = (int) Math.floor(position + 1e-9);
        double fraction = position - rank < 1e-9 ? 0 : position - rank;
        double[] losses = worst(side, rank + 2);
        double valueAtRisk = losses[rank] + fraction * (losses[rank + 1] - losses[rank]);
        double excess = 0;
        int count = 0;
        while (count < losses.length && losses[count] >= valueAtRisk) {
            excess += losses[count] - valueAtRisk;
            count++;
        }
        return new Risk(valueAtRisk, valueAtRisk + excess / count);
    }

    private double[] worst(Side side, int count) {
        double[] losses = worst.get(side);
        if (losses == null || losses.length < count) {
            losses = PeriodReturns.worstLosses(
                    outcomes, side, Math.max(count, (int) (USUAL_TAIL * outcomes.length) + 2));
            worst.put(side, losses);
        }
        return losses;
    }

    @Override
    public OptionalDouble mean() {
        return OptionalDouble.of(StatUtils.sum(outcomes) / outcomes.length);
    }

    @Override
    public OptionalDouble sigma() {
        if (sigma.isEmpty()) {
            sigma = OptionalDouble.of(Math.sqrt(StatUtils.variance(outcomes)));
        }
        return sigma;
    }

    /** Returns the middle of the rank that the return would take among the outcomes, so never 0 or 1. */
    @Override
    public OptionalDouble pit(double periodReturn) {
        int halves = 1;
        for (double outcome : outcomes) {
            halves += (outcome < periodReturn ? 1 : 0) + (outcome <= periodReturn ? 1 : 0);
        }
        return OptionalDouble.of(0.5 * halves / (outcomes.length + 1));
    }

    /** Returns a source of draws from the outcomes, with replacement. */
    public DoubleSupplier sampler(RandomGenerator random) {
        return () -> outcomes[random.nextInt(outcomes.length)];
    }
}
