package org.quantail.method.montecarlo;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class MonteCarloTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new MonteCarlo();
    }

    @Override
    protected List<String> variants() {
        return List.of("5000:sqrt");
    }
}
