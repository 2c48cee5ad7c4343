package org.quantail.volatility.tgarch;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class TgarchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Tgarch();
    }

    @Override
    protected List<String> variants() {
        return List.of("2:1");
    }
}
