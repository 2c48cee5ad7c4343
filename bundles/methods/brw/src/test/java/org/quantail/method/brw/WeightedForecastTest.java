package org.quantail.method.brw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.toolkit.tails.EmpiricalForecast;

class WeightedForecastTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.01, 0.025, 0.29, 0.49})
    void withEqualWeightsIsHistoricalSimulation(double alpha) {
        double[] outcomes =
                new SplittableRandom(1).ints(101, -60, 60).asDoubleStream().toArray();
        double[] weights = new double[outcomes.length];
        Arrays.fill(weights, 1.0 / weights.length);
        RiskForecast weighted = new WeightedForecast(outcomes, weights, 1);
        RiskForecast plain = EmpiricalForecast.of(outcomes);
        for (Side side : Side.values()) {
            assertThat(figures(weighted, side, alpha)).containsExactly(figures(plain, side, alpha), within(1e-9));
        }
    }

    private static double[] figures(RiskForecast forecast, Side side, double alpha) {
        Risk risk = forecast.risk(side, alpha);
        return new double[] {
            risk.valueAtRisk(),
            risk.expectedShortfall(),
            forecast.sigma().orElseThrow(),
            forecast.pit(-7).orElseThrow()
        };
    }

    /** The band from 0.08 to 0.28 holds 0.12 of the loss 4, and 0.08 of the loss 2. */
    @Test
    void ignoresAnOutcomeOfNoWeight() {
        Risk risk = new WeightedForecast(new double[] {-50, -4, -3, -2, 1}, new double[] {0, 0.2, 0, 0.3, 0.5}, 1)
                .risk(Side.LONG, 0.1);
        assertThat(risk.valueAtRisk()).isCloseTo(3.2, within(1e-12));
        assertThat(risk.expectedShortfall()).isCloseTo(4, within(1e-12));
    }
}
