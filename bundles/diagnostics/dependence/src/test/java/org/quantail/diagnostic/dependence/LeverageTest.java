package org.quantail.diagnostic.dependence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

class LeverageTest extends PluginContractTest {
    private final Diagnostic test = new Leverage();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Test
    void hasItsSize() {
        Data.assertSizeOnFits(test);
    }

    @Test
    void findsThatOnlyFallsRaiseVolatility() {
        double[] returns = Data.normal(1, 2000);
        double variance = 1;
        for (int t = 0; t < returns.length; t++) {
            returns[t] *= Math.sqrt(variance);
            variance = 0.05 + 0.2 * Math.pow(Math.min(0, returns[t]), 2) + 0.85 * variance;
        }
        assertThat(Data.run(test, Fits.garch(returns)).pValue().orElseThrow()).isLessThan(0.001);
    }
}
