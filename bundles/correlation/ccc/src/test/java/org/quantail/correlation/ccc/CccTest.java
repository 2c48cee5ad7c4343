package org.quantail.correlation.ccc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.correlation.fixtures.Panels;
import org.quantail.tck.PluginContractTest;

class CccTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Ccc();
    }

    @Override
    protected List<String> variants() {
        return List.of("ledoit-wolf");
    }

    @Test
    void isTheCorrelationOfTheStandardisedResiduals() {
        assertThat(Panels.forecast(new Ccc(), Panels.small(false))[0][1]).isCloseTo(0.33954896418335057, within(1e-12));
    }
}
