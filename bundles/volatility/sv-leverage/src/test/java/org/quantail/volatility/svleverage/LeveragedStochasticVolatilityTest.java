package org.quantail.volatility.svleverage;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class LeveragedStochasticVolatilityTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new LeveragedStochasticVolatility();
    }

    @Override
    protected List<String> variants() {
        return List.of("estimator=grid");
    }
}
