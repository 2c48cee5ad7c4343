package org.quantail.volatility.gjr;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class GjrTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Gjr();
    }

    @Override
    protected List<String> variants() {
        return List.of("2:2");
    }
}
