package org.quantail.diagnostic.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.InputException;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.tck.PluginContractTest;
import org.quantail.toolkit.math.DoubleArrays;

/** Expected values are from R and statsmodels. */
class AugmentedDickeyFullerTest extends PluginContractTest {
    private final Diagnostic test = new AugmentedDickeyFuller();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Override
    protected List<String> variants() {
        return List.of("trend:4", "none");
    }

    @Test
    void matchesReferences() {
        Data.assertStatistic(Data.run(configured(Diagnostic.class, "lags=4"), Data.returns()), -33.54483453);
        Data.assertStatistic(Data.run(configured(Diagnostic.class, "trend:4"), Data.returns()), -33.57715763);
        assertThat(Data.run(test, Data.returns()).rejected()).isTrue();
    }

    @Test
    void choosesLagsByBic() {
        double[] prices = Arrays.copyOfRange(Data.logPrices(), 1, 5105);
        Data.assertStatistic(Data.run(test, Data.returns()), -80.09381541);
        Data.assertResult(Data.run(test, prices), -0.3887806964, 0.9119552);
        Data.assertResult(Data.run(configured(Diagnostic.class, "trend"), prices), -2.444786157, 0.3560937);
        Data.assertResult(Data.run(configured(Diagnostic.class, "none"), prices), 0.8754289758, 0.8974707);
        assertThat(Data.detail(Data.run(test, prices), "lags")).isEqualTo(1);
    }

    @Test
    void hasItsSize() {
        for (String trend : List.of("constant", "trend", "none")) {
            Diagnostic variant = configured(Diagnostic.class, trend);
            Data.assertSize(600, seed -> Data.run(variant, DoubleArrays.partialSums(Data.normal(seed, 300))));
        }
    }

    @Test
    void givesReasons() {
        Data.assertGivesReasons(test);
        Data.assertGivesReasonForALine(configured(Diagnostic.class, "trend"));
    }

    @Test
    void refusesBadLags() {
        assertThatThrownBy(() -> configured(Diagnostic.class, "lags=-1")).isInstanceOf(InputException.class);
    }
}
