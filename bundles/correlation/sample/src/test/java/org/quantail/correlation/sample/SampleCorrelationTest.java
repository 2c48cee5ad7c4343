package org.quantail.correlation.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.portfolio.CorrelationModel;
import org.quantail.correlation.fixtures.Panels;
import org.quantail.tck.PluginContractTest;

class SampleCorrelationTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new SampleCorrelation();
    }

    @Override
    protected List<String> variants() {
        return List.of("ledoit-wolf");
    }

    @Test
    void isTheCorrelationOfTheRawResiduals() {
        double[][] matrix = Panels.forecast(new SampleCorrelation(), Panels.small(true));
        assertThat(matrix[0][1]).isCloseTo(0.33954896418335057, within(1e-12));
        assertThat(matrix[2][3]).isCloseTo(-0.5183601405019513, within(1e-12));
    }

    @Test
    void shrinksAsTheSumsOverEveryPairSay() {
        CorrelationModel model = configured(CorrelationModel.class, "ledoit-wolf");
        assertThat(Panels.estimate(model.fit(Panels.small(true)), "shrinkage"))
                .isCloseTo(0.12435894525437785, within(1e-12));
        assertThat(Panels.forecast(model, Panels.small(true))[0][1]).isCloseTo(0.31022989126530504, within(1e-12));
    }
}
