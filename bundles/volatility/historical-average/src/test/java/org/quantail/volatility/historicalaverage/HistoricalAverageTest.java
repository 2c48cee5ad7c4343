package org.quantail.volatility.historicalaverage;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class HistoricalAverageTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new HistoricalAverage();
    }
}
