package org.quantail.mean.arma;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ArmaTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Arma();
    }

    @Override
    protected List<String> variants() {
        return List.of("2:0", "0:2", "2:1");
    }
}
