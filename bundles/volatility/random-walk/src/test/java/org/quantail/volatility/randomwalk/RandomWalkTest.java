package org.quantail.volatility.randomwalk;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class RandomWalkTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new RandomWalk();
    }
}
