package org.quantail.method.fhs;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class FilteredHistoricalSimulationTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new FilteredHistoricalSimulation();
    }

    @Override
    protected List<String> variants() {
        return List.of("scaling=sqrt");
    }
}
