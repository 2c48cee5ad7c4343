package org.quantail.volatility.aparch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.Plugin;
import org.quantail.api.model.Values;
import org.quantail.tck.PluginContractTest;
import org.quantail.toolkit.laws.Innovations;

class AparchTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Aparch();
    }

    @Override
    protected List<String> variants() {
        return List.of("2:2", "1:0");
    }

    /** Under the normal, E(|z| - gamma z)^2 = 1 + gamma^2 and E(|z| - gamma z) = sqrt(2/pi). */
    @ParameterizedTest
    @CsvSource({"2, 1.16", "1, 0.7978845608"})
    void persistenceUsesTheMomentOfTheDistribution(double delta, double moment) {
        Values values = Values.of(Map.of("alpha1", 0.1, "beta1", 0.8, "gamma1", 0.4, "delta", delta));
        assertThat(new Aparch().persistence(values, Innovations.normal()).orElseThrow())
                .isCloseTo(0.8 + 0.1 * moment, within(1e-10));
    }
}
