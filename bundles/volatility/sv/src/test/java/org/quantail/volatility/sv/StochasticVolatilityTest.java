package org.quantail.volatility.sv;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class StochasticVolatilityTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new StochasticVolatility();
    }

    @Override
    protected List<String> variants() {
        return List.of("estimator=grid");
    }
}
