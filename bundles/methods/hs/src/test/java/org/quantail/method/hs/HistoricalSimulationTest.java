package org.quantail.method.hs;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class HistoricalSimulationTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new HistoricalSimulation();
    }

    @Override
    protected List<String> variants() {
        return List.of("1000");
    }
}
