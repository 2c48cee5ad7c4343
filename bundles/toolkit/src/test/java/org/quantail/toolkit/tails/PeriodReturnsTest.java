package org.quantail.toolkit.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.risk.Side;

class PeriodReturnsTest {
    /**
     * A variance is a quadratic form in the returns. So its mean, on uncorrelated returns of variance 1, is the sum of
     * its values where one return is 1 and the others are 0. That must be the number of days.
     */
    @ParameterizedTest
    @CsvSource({"250, 1, 1", "250, 10, 1", "10, 60, 1", "250, 10, 0.99", "12, 30, 0.7"})
    void theVarianceOfOverlappingSumsIsUnbiased(int count, int days, double lambda) {
        double[] weights = MathArrays.normalizeArray(
                DoubleStream.iterate(1, weight -> weight / lambda).limit(count).toArray(), 1);
        double plain = 0;
        double weighted = 0;
        for (int day = 0; day < count + days - 1; day++) {
            double[] returns = new double[count + days - 1];
            returns[day] = 1;
            double[] sums = PeriodReturns.overlappingSums(returns, days);
            plain += StatUtils.variance(sums);
            weighted += new Variance(false).evaluate(sums, weights) / (1 - StatUtils.sumSq(weights));
        }

        assertThat(plain * PeriodReturns.overlapCorrection(count, days)).isCloseTo(days, within(1e-9));
        assertThat(weighted * PeriodReturns.overlapCorrection(weights, days)).isCloseTo(days, within(1e-9));
    }

    @Test
    void selectsWhatASortWouldWithEveryTie() {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] returns = random.ints(random.nextInt(2, 400), -trial, trial + 1)
                    .asDoubleStream()
                    .toArray();
            int count = random.nextInt(1, returns.length + 1);
            double[] sorted = Arrays.stream(returns).sorted().toArray();
            assertThat(PeriodReturns.worstLosses(returns, Side.LONG, count))
                    .containsExactly(Arrays.stream(sorted)
                            .filter(r -> r <= sorted[count - 1])
                            .map(r -> -r)
                            .toArray());
        }
    }
}
