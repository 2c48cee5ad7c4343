package org.quantail.volatility.fiegarch;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class FiegarchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Fiegarch();
    }

    @Override
    protected List<String> variants() {
        return List.of("2:1:lags=100");
    }
}
