package org.quantail.numerics;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;

/**
 * The forecast that the coming return is drawn from a set of past or simulated ones.
 *
 * <p>Quantiles interpolate linearly between order statistics, as Excel, R and NumPy do by default. ES is the mean of
 * the losses at or beyond VaR.
 */
public final class EmpiricalForecast implements RiskForecast {
    private final double[] sorted;

    private final OptionalDouble knownSigma;

    private EmpiricalForecast(double[] sorted, OptionalDouble knownSigma) {
        this.sorted = sorted;
        this.knownSigma = knownSigma;
    }

    /** Returns the forecast from at least two finite outcomes, in any order. The array is copied. */
    public static EmpiricalForecast of(double[] outcomes) {
        double[] sorted = outcomes.clone();
        Arrays.sort(sorted);
        if (sorted.length < 2 || !Double.isFinite(sorted[0]) || !Double.isFinite(sorted[sorted.length - 1])) {
            throw new IllegalArgumentException("An empirical forecast needs at least two outcomes, all finite");
        }
        return new EmpiricalForecast(sorted, OptionalDouble.empty());
    }

    /** Returns this forecast with a standard deviation that is known exactly, in place of that of the outcomes. */
    public EmpiricalForecast withSigma(double sigma) {
        return new EmpiricalForecast(sorted, OptionalDouble.of(sigma));
    }

    /** Returns a warning if this many outcomes are expected to hold none beyond the quantile at {@code alpha}. */
    public static Optional<String> thinTailWarning(int outcomes, double alpha) {
        long needed = (long) Math.ceil(1 / alpha - 1e-9);
        return outcomes >= needed
                ? Optional.empty()
                : Optional.of(outcomes + " outcomes are too few for alpha "
                        + BigDecimal.valueOf(alpha).stripTrailingZeros().toPlainString()
                        + ", so VaR and ES are likely too low. That level needs at least " + needed + ".");
    }

    @Override
    public Risk risk(Side side, double alpha) {
        double position = (sorted.length - 1) * alpha;
        // Rounding must not move a position off an order statistic, or ES would lose that outcome.
        int rank = (int) Math.floor(position + 1e-9);
        double fraction = position - rank < 1e-9 ? 0 : position - rank;
        double valueAtRisk = loss(side, rank) + fraction * (loss(side, rank + 1) - loss(side, rank));
        double excess = 0;
        int count = 0;
        while (count < sorted.length && loss(side, count) >= valueAtRisk) {
            excess += loss(side, count) - valueAtRisk;
            count++;
        }
        return new Risk(valueAtRisk, valueAtRisk + excess / count);
    }

    /** Returns the loss of a rank, where 0 is the worst. */
    private double loss(Side side, int rank) {
        return side.loss(sorted[side == Side.LONG ? rank : sorted.length - 1 - rank]);
    }

    @Override
    public OptionalDouble sigma() {
        return OptionalDouble.of(knownSigma.orElseGet(() -> Math.sqrt(StatUtils.variance(sorted))));
    }

    /** Returns the middle of the rank that the return would take among the outcomes, so never 0 or 1. */
    @Override
    public OptionalDouble pit(double periodReturn) {
        double rank = 0.5;
        for (int i = 0; i < sorted.length && sorted[i] <= periodReturn; i++) {
            rank += sorted[i] < periodReturn ? 1 : 0.5;
        }
        return OptionalDouble.of(rank / (sorted.length + 1));
    }
}
