package org.quantail.score.quantileloss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Side;
import org.quantail.tck.PluginContractTest;

class QuantileLossTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new QuantileLoss();
    }

    @Test
    void chargesBothSidesOfTheForecast() {
        TrackRecord record = TrackRecord.of(0.05, Side.LONG, new double[] {-3, 1}, new double[] {2, 2});
        assertThat(new QuantileLoss().score(record).orElseThrow()).isCloseTo((0.95 * 1 + 0.05 * 3) / 2, within(1e-15));
    }
}
