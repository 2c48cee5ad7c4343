package org.quantail.volatility.arch;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ArchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Arch();
    }

    @Override
    protected List<String> variants() {
        return List.of("3");
    }
}
