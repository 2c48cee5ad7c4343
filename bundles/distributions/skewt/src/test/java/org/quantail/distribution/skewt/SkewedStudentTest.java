package org.quantail.distribution.skewt;

import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class SkewedStudentTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new SkewedStudent();
    }
}
