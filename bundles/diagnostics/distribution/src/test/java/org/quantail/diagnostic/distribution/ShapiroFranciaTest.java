package org.quantail.diagnostic.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

/** Expected values are from R. */
class ShapiroFranciaTest extends PluginContractTest {
    private final Diagnostic test = new ShapiroFrancia();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Test
    void matchesTheReference() {
        Data.assertStatistic(Data.run(test, Data.returns(0, 5000)), 0.9087010438);
    }

    @Test
    void hasItsSize() {
        Data.assertSize(2000, seed -> Data.run(test, Data.normal(seed, 100)));
        Data.assertSizeOnFits(test);
    }

    @Test
    void rejectsFatTails() {
        assertThat(Data.run(test, Fits.SP500).rejected()).isTrue();
    }

    @Test
    void givesReasons() {
        Data.assertGivesReasons(test);
        assertThat(Data.run(test, Data.normal(1, 20_001)).reason()).isPresent();
    }
}
