package org.quantail.method.brw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.Tail;
import org.quantail.toolkit.tails.PeriodReturns;

/**
 * The forecast that the coming return is one of N outcomes, each with a probability of its own.
 *
 * <p>VaR is the mean loss over a band of probability 1/N, which starts α(N − 1)/N from the worst. With equal weights
 * that is the usual linear interpolation; and unlike a line between neighbours, it ignores an outcome of no weight.
 */
final class WeightedForecast implements RiskForecast {
    // Rounding must not move the band off an outcome, or ES would lose that outcome.
    private static final double SLIVER = 1e-9;

    private final double[] outcomes;
    private final double[] weights;
    private final double correction;

    /** {@code correction} multiplies the variance, for outcomes that overlap. */
    WeightedForecast(double[] outcomes, double[] weights, double correction) {
        this.outcomes = outcomes;
        this.weights = weights;
        this.correction = correction;
    }

    @Override
    public Risk risk(Side side, double alpha) {
        int count = outcomes.length;
        double start = alpha * (count - 1);
        double[] losses = PeriodReturns.losses(outcomes, side);
        int[] worst = worstFirst(side, losses, (start + 1) / count);
        double valueAtRisk = 0;
        double filled = 0;
        double reached = 0;
        for (int i : worst) {
            double share = Math.min(start + 1, reached + count * weights[i]) - Math.max(start, reached);
            reached += count * weights[i];
            if (share > SLIVER) {
                filled += share;
                valueAtRisk += share / filled * (losses[i] - valueAtRisk);
            }
        }
        double excess = 0;
        double weight = 0;
        for (int i : worst) {
            if (losses[i] >= valueAtRisk) {
                excess += weights[i] * (losses[i] - valueAtRisk);
                weight += weights[i];
            }
        }
        return new Risk(valueAtRisk, valueAtRisk + excess / weight);
    }

    @Override
    public Optional<Tail> tail(Side side, double alpha) {
        double valueAtRisk = risk(side, alpha).valueAtRisk();
        double[] losses = PeriodReturns.losses(outcomes, side);
        int[] beyond = IntStream.range(0, losses.length)
                .filter(i -> losses[i] >= valueAtRisk)
                .toArray();
        return Optional.of(Tail.of(
                Arrays.stream(beyond).mapToDouble(i -> losses[i]).toArray(),
                Arrays.stream(beyond).mapToDouble(i -> weights[i]).toArray()));
    }

    /** Returns the indices of enough of the worst losses to hold a probability. */
    private int[] worstFirst(Side side, double[] losses, double probability) {
        for (int depth = 2 * (int) Math.ceil(probability * losses.length); ; depth *= 3) {
            double[] worst = PeriodReturns.worstLosses(outcomes, side, depth);
            List<Integer> indices = new ArrayList<>(worst.length);
            double held = 0;
            for (int i = 0; i < losses.length; i++) {
                if (losses[i] >= worst[worst.length - 1]) {
                    indices.add(i);
                    held += weights[i];
                }
            }
            if (held >= probability || depth >= losses.length) {
                indices.sort(Comparator.comparingDouble(i -> -losses[i]));
                return indices.stream().mapToInt(Integer::intValue).toArray();
            }
        }
    }

    private double expected(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < outcomes.length; i++) {
            sum += weights[i] * function.applyAsDouble(outcomes[i]);
        }
        return sum;
    }

    @Override
    public OptionalDouble mean() {
        return OptionalDouble.of(expected(outcome -> outcome));
    }

    @Override
    public OptionalDouble sigma() {
        double mean = mean().orElseThrow();
        double squares = expected(outcome -> (outcome - mean) * (outcome - mean));
        return OptionalDouble.of(Math.sqrt(correction * squares / (1 - StatUtils.sumSq(weights))));
    }

    /** The return itself counts as one more outcome of average weight, so that the result is never 0 or 1. */
    @Override
    public OptionalDouble pit(double periodReturn) {
        double below = expected(outcome -> (1 + Math.signum(periodReturn - outcome)) / 2);
        return OptionalDouble.of((outcomes.length * below + 0.5) / (outcomes.length + 1));
    }
}
