package org.quantail.method.cornishfisher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.tails.EmpiricalForecast;

class ExpansionTest {
    private static final int POINTS = 200_000;
    private static final double[] GRID = IntStream.range(0, POINTS)
            .mapToDouble(i -> Innovations.normal().quantile((i + 0.5) / POINTS))
            .toArray();

    /** Against the expansion's values on a fine grid of normal quantiles, sorted. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, true",
        "-0.5, 2, true",
        "0, 7.9, true",
        "0, 8.1, false",
        "-0.4, 30, false",
        "1.5, 0, false",
        "0, -1.2, false"
    })
    void givesTheQuantilesInOrder(double skewness, double kurtosis, boolean monotone) {
        double[] values = Arrays.stream(GRID)
                .map(x -> x
                        + (x * x - 1) * skewness / 6
                        + (x * x * x - 3 * x) * kurtosis / 24
                        - (2 * x * x * x - 5 * x) * skewness * skewness / 36)
                .map(z -> 0.1 + 2 * z)
                .toArray();
        EmpiricalForecast expected = EmpiricalForecast.of(values);
        Expansion law = new Expansion(0.1, 2, skewness, kurtosis);
        assertThat(law.isMonotone()).isEqualTo(monotone);
        for (Side side : Side.values()) {
            for (double alpha : new double[] {0.01, 0.05, 0.2}) {
                Risk risk = law.risk(side, alpha);
                assertThat(risk.valueAtRisk())
                        .isCloseTo(expected.risk(side, alpha).valueAtRisk(), withinPercentage(0.1));
                assertThat(risk.expectedShortfall())
                        .isCloseTo(expected.risk(side, alpha).expectedShortfall(), withinPercentage(0.1));
            }
        }
        assertThat(law.pit(-law.risk(Side.LONG, 0.05).valueAtRisk()).orElseThrow())
                .isCloseTo(0.05, within(1e-9));
    }

    @Test
    void drawsHaveTheSamplesVariance() {
        double[] draws = DoubleStream.generate(new Expansion(0, 2, -1, 6).sampler(new SplittableRandom(1)))
                .limit(POINTS)
                .toArray();
        assertThat(StatUtils.variance(draws)).isCloseTo(4, withinPercentage(3));
    }
}
