package org.quantail.volatility.movingaverage;

import java.util.List;
import org.quantail.api.Plugin;
import org.quantail.tck.PluginContractTest;

class MovingAverageTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new MovingAverage();
    }

    @Override
    protected List<String> variants() {
        return List.of("5");
    }
}
