package org.quantail.volatility.garch;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class GarchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Garch();
    }

    @Override
    protected List<String> variants() {
        return List.of("2:1", "1:2", "2:0");
    }
}
