package org.quantail.volatility.smoothing;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class SmoothingTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Smoothing();
    }
}
