package org.quantail.combination.mean;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.tck.PluginContractTest;

class MeanTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Mean();
    }

    @Test
    void thoseThatForecastShareAlike() {
        assertThat(new Mean().start(new Level(0.01, Side.LONG), 3).weights(new double[] {1, Double.NaN, 9}))
                .containsExactly(0.5, 0, 0.5);
    }
}
