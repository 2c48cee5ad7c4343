package org.quantail.diagnostic.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

/** Expected values are from R and statsmodels, on fits with a GARCH written in NumPy. */
class LjungBoxSquaresTest extends PluginContractTest {
    private final Diagnostic test = new LjungBoxSquares();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Override
    protected List<String> variants() {
        return List.of("1");
    }

    @Test
    void matchesReferences() {
        Data.assertStatistic(Data.run(test, Data.returns()), 5219.743933);
        Data.assertStatistic(Data.run(test, Fits.SP500), 16.66984571);
        assertThat(Data.detail(Data.run(test, Fits.SP500), "df")).isCloseTo(9.09941, within(1e-3));
    }

    @Test
    void hasItsSize() {
        Data.assertSize(1000, seed -> Data.run(test, Data.normal(seed, 500)));
        Data.assertSizeOnFits(test);
    }

    @Test
    void rejectsAModelThatHardlyReacts() {
        Data.assertRejectsAModelThatHardlyReacts(test);
    }

    @Test
    void needsMoreLagsThanParameters() {
        assertThat(Data.run(configured(Diagnostic.class, "2"), Fits.SP500).reason())
                .isPresent();
    }

    @Test
    void givesReasons() {
        Data.assertGivesReasons(test);
    }
}
