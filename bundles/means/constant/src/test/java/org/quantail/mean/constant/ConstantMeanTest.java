package org.quantail.mean.constant;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ConstantMeanTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new ConstantMean();
    }
}
