package org.quantail.method.vcv;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class VarianceCovarianceTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new VarianceCovariance();
    }

    @Override
    protected List<String> variants() {
        return List.of("scaling=sqrt");
    }
}
