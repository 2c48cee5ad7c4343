package org.quantail.diagnostic.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

/** Expected values are from statsmodels and SciPy, with a GARCH written in NumPy. */
class PearsonTest extends PluginContractTest {
    private final Diagnostic test = new Pearson();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Override
    protected List<String> variants() {
        return List.of("20");
    }

    @Test
    void matchesTheReference() {
        TestResult result = Data.run(test, Fits.SP500);
        Data.assertResult(result, 282.0344828, 1.5727406e-31);
        assertThat(result.pValue().orElseThrow())
                .isStrictlyBetween(Data.detail(result, "p_lower"), Data.detail(result, "p_upper"));
    }

    @Test
    void hasItsSize() {
        Data.assertSizeOnFits(test);
    }

    @Test
    void givesReasons() {
        assertThat(Data.run(configured(Diagnostic.class, "201"), Fits.right(0)).reason())
                .isPresent();
        assertThat(Data.run(configured(Diagnostic.class, "5"), Fits.right(0)).reason())
                .isPresent();
    }
}
