package org.quantail.backtest.independence;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class IndependenceTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Independence();
    }
}
