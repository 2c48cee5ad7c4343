package org.quantail.volatility.figarch;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class FigarchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Figarch();
    }

    @Override
    protected List<String> variants() {
        return List.of("0:0", "2:2:lags=200");
    }
}
