package org.quantail.mean.zero;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ZeroMeanTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new ZeroMean();
    }
}
