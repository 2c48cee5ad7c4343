package org.quantail.mean.arima;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ArimaTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Arima();
    }

    @Override
    protected List<String> variants() {
        return List.of("2:0:0");
    }
}
