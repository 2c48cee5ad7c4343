package org.quantail.volatility.cgarch;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ComponentGarchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new ComponentGarch();
    }
}
