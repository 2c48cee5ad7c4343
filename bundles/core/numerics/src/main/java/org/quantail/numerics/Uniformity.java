package org.quantail.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;

/** A test that pits are uniform, by how far their distribution function lies above and below the diagonal. */
public final class Uniformity {
    private final NullLaws laws = new NullLaws(9999);
    private final DoubleBinaryOperator statistic;
    private final DoubleBinaryOperator tail;

    /**
     * Creates the test.
     *
     * @param statistic combines the greatest distances above and below
     * @param tail gives the p-value from the statistic and the square root of the number of periods
     */
    public Uniformity(DoubleBinaryOperator statistic, DoubleBinaryOperator tail) {
        this.statistic = statistic;
        this.tail = tail;
    }

    /** Returns the result, which is the same for both sides. */
    public TestResult test(TrackRecord record) {
        return Pits.test(record, pit -> {
            int periods = pit.length;
            Arrays.sort(pit);
            double found = distance(pit);
            TestResult result =
                    TestResult.of(found, Math.max(0, Math.min(1, tail.applyAsDouble(found, Math.sqrt(periods)))));
            return periods > Pits.SMALL_SAMPLE
                    ? result
                    : result.withExactPValue(laws.tail(
                            found,
                            record.seed(),
                            List.of(periods),
                            random -> distance(sortedUniforms(periods, random))));
        });
    }

    private double distance(double[] sorted) {
        double periods = sorted.length;
        double above = 0;
        double below = 0;
        for (int i = 0; i < sorted.length; i++) {
            above = Math.max(above, (i + 1) / periods - sorted[i]);
            below = Math.max(below, sorted[i] - i / periods);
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
