package org.quantail.diagnostic.stability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.tck.PluginContractTest;
import org.quantail.toolkit.math.DoubleArrays;

/** Expected values are from R, and from Hamilton's formula in statsmodels' least squares. */
class PhillipsPerronTest extends PluginContractTest {
    private final Diagnostic test = new PhillipsPerron();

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
        double[] prices = Arrays.copyOfRange(Data.logPrices(), 1, 5105);
        Data.assertStatistic(Data.run(test, Data.returns()), -80.47487249);
        assertThat(Data.detail(Data.run(test, Data.returns()), "lags")).isEqualTo(10);
        Data.assertResult(Data.run(test, prices), -0.3401919676, 0.9196159);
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
}
