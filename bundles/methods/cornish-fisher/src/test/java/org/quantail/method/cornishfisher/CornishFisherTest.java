package org.quantail.method.cornishfisher;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class CornishFisherTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new CornishFisher();
    }

    @Override
    protected List<String> variants() {
        return List.of("scaling=sqrt");
    }
}
