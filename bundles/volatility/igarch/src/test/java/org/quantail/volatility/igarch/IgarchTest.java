package org.quantail.volatility.igarch;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class IgarchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Igarch();
    }

    @Override
    protected List<String> variants() {
        return List.of("2:2");
    }
}
