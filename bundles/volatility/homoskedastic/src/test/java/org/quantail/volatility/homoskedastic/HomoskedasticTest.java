package org.quantail.volatility.homoskedastic;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class HomoskedasticTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Homoskedastic();
    }
}
