package org.quantail.method.hhs;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class HybridHistoricalSimulationTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new HybridHistoricalSimulation();
    }

    @Override
    protected List<String> variants() {
        return List.of("smooth=true");
    }
}
