package org.quantail.method.evt;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ConditionalExtremeValuesTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new ConditionalExtremeValues();
    }

    @Override
    protected List<String> variants() {
        return List.of("fraction=0.1:paths=5000");
    }
}
