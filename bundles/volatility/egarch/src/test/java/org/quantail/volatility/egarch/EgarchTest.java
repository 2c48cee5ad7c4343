package org.quantail.volatility.egarch;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class EgarchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Egarch();
    }

    @Override
    protected List<String> variants() {
        return List.of("2:2");
    }
}
