package org.quantail.backtest.christoffersen;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ChristoffersenTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Christoffersen();
    }
}
