package org.quantail.method.parametric;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class ParametricTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Parametric();
    }
}
