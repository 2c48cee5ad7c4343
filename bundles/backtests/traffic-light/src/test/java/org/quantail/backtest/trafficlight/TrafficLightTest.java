package org.quantail.backtest.trafficlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.Plugin;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Side;
import org.quantail.tck.PluginContractTest;

class TrafficLightTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new TrafficLight();
    }

    /** The zones and multipliers are the Basel Committee's (1996) table; the probabilities are SciPy's. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.081059, green, 3",
        "4, 0.892188, green, 3",
        "5, 0.958817, yellow, 3.40",
        "9, 0.999750, yellow, 3.85",
        "10, 0.999946, red, 4",
        "250, 1, red, 4"
    })
    void followsTheBaselTable(int hits, double atMost, String zone, double multiplier) {
        TestResult result = new TrafficLight().test(firstDaysHit(0.01, 250, hits));
        assertThat(result.statistic().orElseThrow()).isCloseTo(atMost, within(1e-6));
        assertThat(result.details()).containsEntry("zone", zone).containsEntry("multiplier", multiplier);
        assertThat(result.rejected()).isEqualTo(zone.equals("red"));
    }

    @Test
    void takesTheMultiplierFromTheLast250DaysAtOnePercentOnly() {
        assertThat(new TrafficLight().test(firstDaysHit(0.01, 300, 56)).details())
                .containsEntry("zone", "red")
                .containsEntry("multiplier", 3.5);
        assertThat(new TrafficLight().test(firstDaysHit(0.05, 300, 5)).details())
                .doesNotContainKey("multiplier");
        assertThat(new TrafficLight().test(firstDaysHit(0.01, 249, 5)).details())
                .doesNotContainKey("multiplier");
    }

    private static TrackRecord firstDaysHit(double alpha, int days, int hits) {
        double[] returns = new double[days];
        Arrays.fill(returns, 0, hits, -1);
        return TrackRecord.of(alpha, Side.LONG, returns, new double[days]);
    }
}
