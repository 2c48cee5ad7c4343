package org.quantail.volatility.fiaparch;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class FiaparchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Fiaparch();
    }
}
