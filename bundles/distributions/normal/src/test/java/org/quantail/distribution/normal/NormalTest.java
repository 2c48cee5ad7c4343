package org.quantail.distribution.normal;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class NormalTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Normal();
    }
}
