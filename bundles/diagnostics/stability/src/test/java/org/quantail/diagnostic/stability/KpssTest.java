package org.quantail.diagnostic.stability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.tck.PluginContractTest;

/** Expected values are from R and statsmodels; p-values from Imhof's integral in SciPy. */
class KpssTest extends PluginContractTest {
    private final Diagnostic test = new Kpss();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Override
    protected List<String> variants() {
        return List.of("trend:4");
    }

    @Test
    void matchesReferences() {
        Data.assertResult(Data.run(configured(Diagnostic.class, "level:10"), Data.returns()), 0.2439697403, 0.196287);
        Data.assertResult(Data.run(configured(Diagnostic.class, "trend:10"), Data.returns()), 0.04469496512, 0.649392);
    }

    @Test
    void choosesTheBandwidth() {
        Data.assertStatistic(Data.run(test, Data.returns()), 0.2500340646);
        assertThat(Data.detail(Data.run(test, Data.returns()), "lags")).isEqualTo(23);
        Data.assertStatistic(Data.run(configured(Diagnostic.class, "trend"), Data.returns()), 0.04623570433);
    }

    @Test
    void hasItsSize() {
        for (String trend : List.of("level", "trend")) {
            Diagnostic variant = configured(Diagnostic.class, trend);
            Data.assertSize(600, seed -> Data.run(variant, Data.normal(seed, 500)));
        }
    }

    @Test
    void rejectsPrices() {
        assertThat(Data.run(test, Data.logPrices()).rejected()).isTrue();
    }

    @Test
    void givesReasons() {
        Data.assertGivesReasons(test);
        Data.assertGivesReasonForALine(configured(Diagnostic.class, "trend"));
    }
}
