package org.quantail.distribution.t;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class StudentTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Student();
    }
}
