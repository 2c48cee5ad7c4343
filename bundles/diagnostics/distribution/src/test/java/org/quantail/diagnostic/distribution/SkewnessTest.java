package org.quantail.diagnostic.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

class SkewnessTest extends PluginContractTest {
    private final Diagnostic test = new Skewness();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Test
    void matchesASumByHand() {
        // The pits are Φ(−2) and Φ(0). Each of the 25 terms that are not 0 is −8 + 6, so t = −50/√100.
        double[] pit = new double[100];
        Arrays.setAll(pit, t -> t < 25 ? 0.022750131948179 : 0.5);
        Data.assertResult(Skewness.test(pit), -5, 5.733031e-7);
    }

    @Test
    void hasItsSize() {
        Data.assertSizeOnFits(test);
    }

    @Test
    void findsTheSkewOfAnIndex() {
        assertThat(Data.run(test, Fits.SP500).statistic().orElseThrow()).isLessThan(-3);
    }
}
