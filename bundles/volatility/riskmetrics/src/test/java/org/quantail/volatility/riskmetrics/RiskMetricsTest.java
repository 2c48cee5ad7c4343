package org.quantail.volatility.riskmetrics;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class RiskMetricsTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new RiskMetrics();
    }

    @Override
    protected List<String> variants() {
        return List.of("0.995:estimate=true");
    }
}
