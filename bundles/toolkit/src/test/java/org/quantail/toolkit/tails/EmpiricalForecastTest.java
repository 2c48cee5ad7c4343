package org.quantail.toolkit.tails;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;

class EmpiricalForecastTest {
    private static final RiskForecast FORECAST = EmpiricalForecast.of(new double[] {1, -4, 0, 3, -2});

    @Test
    void interpolatesBetweenOrderStatistics() {
        assertThat(FORECAST.risk(Side.LONG, 0.125)).isEqualTo(new Risk(3, 4));
        assertThat(FORECAST.risk(Side.SHORT, 0.125)).isEqualTo(new Risk(2, 3));
    }

    @Test
    void countsALossEqualToVarInTheShortfall() {
        assertThat(FORECAST.risk(Side.LONG, 0.25)).isEqualTo(new Risk(2, 3));
        // 100 * 0.29 is just below 29 in floating point.
        assertThat(EmpiricalForecast.of(
                                IntStream.rangeClosed(0, 100).asDoubleStream().toArray())
                        .risk(Side.SHORT, 0.29))
                .isEqualTo(new Risk(71, 85.5));
    }

    @Test
    void keepsThePitInsideTheUnitInterval() {
        assertThat(DoubleStream.of(-9, 0, 9)
                        .map(r -> FORECAST.pit(r).orElseThrow())
                        .toArray())
                .containsExactly(0.5 / 6, 0.5, 5.5 / 6);
    }

    @Test
    void warnsOfALevelBeyondTheOutcomes() {
        assertThat(EmpiricalForecast.thinTailWarning(100, 0.01)).isEmpty();
        assertThat(EmpiricalForecast.thinTailWarning(250, 0.001).orElseThrow()).contains("at least 1000");
    }
}
