package org.quantail.toolkit.backtests;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;

/** A test that pits are uniform, by how far their distribution function lies above and below the diagonal. */
public final class PitUniformity {
    private final NullDistributions laws = new NullDistributions(9999);
    private final DoubleBinaryOperator statistic;
    private final DoubleBinaryOperator tail;
    // A model's levels and sides come one after another, and all have the same pits.
    private volatile @Nullable Tested latest;

    private record Tested(double[] pit, double[] returns, long seed, TestResult result) {}

    /**
     * Creates the test.
     *
     * @param statistic combines the greatest distances above and below
     * @param tail gives the p-value from the statistic and the square root of the number of periods
     */
    public PitUniformity(DoubleBinaryOperator statistic, DoubleBinaryOperator tail) {
        this.statistic = statistic;
        this.tail = tail;
    }

    /** Returns the result, which is the same for both sides. Only its exact p-value allows for equal returns. */
    public TestResult test(TrackRecord record) {
        return Pits.test(record, pit -> {
            double[] returns = record.returns();
            Tested known = latest;
            if (known == null
                    || known.seed() != record.seed()
                    || !Arrays.equals(known.pit(), pit)
                    || !Arrays.equals(known.returns(), returns)) {
                known = new Tested(pit, returns, record.seed(), test(pit, tiedShares(returns), record.seed()));
                latest = known;
            }
            return known.result();
        });
    }

    private TestResult test(double[] pit, double[] leeway, long seed) {
        int periods = pit.length;
        double[] sorted = pit.clone();
        Arrays.sort(sorted);
        double found = distance(sorted, sorted);
        double least = StatUtils.max(leeway) == 0
                ? found
                : distance(sortedAfterMove(pit, leeway, 1), sortedAfterMove(pit, leeway, -1));
        TestResult result = TestResult.of(found, limitingTail(found, periods));
        if (periods > Pits.SMALL_SAMPLE) {
            return least < found ? result.withExactPValue(limitingTail(least, periods)) : result;
        }
        return result.withExactPValue(laws.tail(least, seed, List.of(periods), random -> {
            double[] drawn = sortedUniforms(periods, random);
            return distance(drawn, drawn);
        }));
    }

    private double limitingTail(double distance, int periods) {
        // No sample comes nearer to the diagonal than half a step, and the series converge slowly there.
        return distance <= 0.5 / periods
                ? 1
                : Math.max(0, Math.min(1, tail.applyAsDouble(distance, Math.sqrt(periods))));
    }

    /**
     * Returns for each period the share of all periods that have the same return, or 0 if no other has. Such a return
     * has a probability of its own, so its pit stands for a stretch that wide, and may lie anywhere in it.
     */
    private static double[] tiedShares(double[] returns) {
        // Adding 0 turns −0 into 0.
        Map<Double, Long> counts =
                Arrays.stream(returns).boxed().collect(Collectors.groupingBy(r -> r + 0, Collectors.counting()));
        return Arrays.stream(returns)
                .map(r -> counts.getOrDefault(r + 0, 0L))
                .map(count -> count > 1 ? count / returns.length : 0)
                .toArray();
    }

    private static double[] sortedAfterMove(double[] pit, double[] leeway, int direction) {
        double[] moved = new double[pit.length];
        Arrays.setAll(moved, t -> Math.max(0, Math.min(1, pit[t] + direction * leeway[t])));
        Arrays.sort(moved);
        return moved;
    }

    /** Returns the least distance of pits that lie between two sorted bounds. */
    private double distance(double[] highest, double[] lowest) {
        double periods = highest.length;
        double above = 0;
        double below = 0;
        for (int i = 0; i < highest.length; i++) {
            above = Math.max(above, (i + 1) / periods - highest[i]);
            below = Math.max(below, lowest[i] - i / periods);
        }
        return statistic.applyAsDouble(above, below);
    }

    /** The gaps between sorted uniforms are exponentials over their sum. */
    private static double[] sortedUniforms(int count, RandomGenerator random) {
        double[] sorted = new double[count];
        double sum = -Math.log(1 - random.nextDouble());
        for (int i = 0; i < count; i++) {
            sorted[i] = sum;
            sum -= Math.log(1 - random.nextDouble());
        }
        for (int i = 0; i < count; i++) {
            sorted[i] /= sum;
        }
        return sorted;
    }
}
