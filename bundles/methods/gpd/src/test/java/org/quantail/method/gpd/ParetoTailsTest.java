package org.quantail.method.gpd;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ParetoTailsTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new ParetoTails();
    }

    @Override
    protected List<String> variants() {
        return List.of("fraction=0.1");
    }
}
