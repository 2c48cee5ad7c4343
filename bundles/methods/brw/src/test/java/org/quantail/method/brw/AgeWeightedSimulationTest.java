package org.quantail.method.brw;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class AgeWeightedSimulationTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new AgeWeightedSimulation();
    }

    @Override
    protected List<String> variants() {
        return List.of("lambda=0.995:window=500");
    }
}
