package org.quantail.volatility.hygarch;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class HygarchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Hygarch();
    }
}
