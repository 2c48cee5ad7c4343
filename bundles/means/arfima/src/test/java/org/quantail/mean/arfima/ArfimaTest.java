package org.quantail.mean.arfima;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ArfimaTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Arfima();
    }

    @Override
    protected List<String> variants() {
        return List.of("0:0", "2:1:lags=50");
    }
}
