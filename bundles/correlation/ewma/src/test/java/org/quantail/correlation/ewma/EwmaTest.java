package org.quantail.correlation.ewma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.portfolio.CorrelationModel;
import org.quantail.api.portfolio.Margins;
import org.quantail.correlation.fixtures.Panels;
import org.quantail.tck.PluginContractTest;

class EwmaTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Ewma();
    }

    @Override
    protected List<String> variants() {
        return List.of("0.99");
    }

    @Test
    void followsTheRecursionAndGivesItsMarginsTheSameDecay() {
        CorrelationModel model = configured(CorrelationModel.class, "0.9");
        assertThat(Panels.forecast(model, Panels.small(true))[0][1]).isCloseTo(0.3725534248423874, within(1e-12));
        assertThat(model.usualMargins()).contains(new Margins("zero", "riskmetrics:0.9", "normal"));
    }
}
