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

/** Expected values are from statsmodels and SciPy, with a GARCH written in NumPy. */
class TseTest extends PluginContractTest {
    private final Diagnostic test = new Tse();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Override
    protected List<String> variants() {
        return List.of("1");
    }

    @Test
    void matchesTwoNestedRegressions() {
        Data.assertStatistic(Data.run(test, Fits.SP500), 5.033364232);
        assertThat(Data.detail(Data.run(test, Fits.SP500), "df")).isCloseTo(5, within(1e-3));
    }

    @Test
    void hasItsSize() {
        Data.assertSizeOnFits(test);
    }

    @Test
    void rejectsAModelThatHardlyReacts() {
        Data.assertRejectsAModelThatHardlyReacts(test);
    }
}
