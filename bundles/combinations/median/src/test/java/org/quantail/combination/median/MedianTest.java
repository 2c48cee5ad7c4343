package org.quantail.combination.median;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.combination.Weighting;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.tck.PluginContractTest;

class MedianTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Median();
    }

    @Test
    void takesTheMiddleOneOrTwoOfThoseThatForecast() {
        Weighting median = new Median().start(new Level(0.01, Side.LONG), 4);

        assertThat(median.weights(new double[] {9, 1, 3, 2})).containsExactly(0, 0, 0.5, 0.5);
        assertThat(median.weights(new double[] {9, 1, 3, Double.NaN})).containsExactly(0, 0, 1, 0);
    }
}
