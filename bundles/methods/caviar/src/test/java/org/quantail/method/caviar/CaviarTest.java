package org.quantail.method.caviar;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class CaviarTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Caviar();
    }

    @Override
    protected List<String> variants() {
        return List.of("asymmetric");
    }
}
