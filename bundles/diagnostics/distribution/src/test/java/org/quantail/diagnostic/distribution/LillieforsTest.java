package org.quantail.diagnostic.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

/** Expected values are from R. */
class LillieforsTest extends PluginContractTest {
    private final Diagnostic test = new Lilliefors();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Test
    void matchesTheReference() {
        Data.assertStatistic(Data.run(test, Data.returns()), 0.1008308141);
    }

    @Test
    void hasItsSize() {
        Data.assertSize(4000, seed -> Data.run(test, Data.normal(seed, 15)));
        Data.assertSize(2000, seed -> Data.run(test, Data.normal(seed, 250)));
        Data.assertSizeOnFits(test);
    }

    @Test
    void hasUniformPValues() {
        double[] pValues = IntStream.range(0, 4000)
                .mapToDouble(
                        seed -> Data.run(test, Data.normal(seed, 60)).pValue().orElseThrow())
                .toArray();
        assertThat(Distances.fromUniform(pValues).rejected()).isFalse();
    }

    @Test
    void rejectsFatTails() {
        assertThat(Data.run(test, Fits.SP500).rejected()).isTrue();
    }

    @Test
    void givesReasons() {
        Data.assertGivesReasons(test);
    }
}
