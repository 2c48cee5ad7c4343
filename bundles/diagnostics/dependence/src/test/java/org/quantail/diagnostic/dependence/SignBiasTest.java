package org.quantail.diagnostic.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

/** Expected values are from statsmodels and SciPy, with a GARCH written in NumPy. */
class SignBiasTest extends PluginContractTest {
    private final Diagnostic test = new SignBias();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Test
    void findsTheLeverageEffect() {
        TestResult result = Data.run(test, Fits.SP500);
        Data.assertStatistic(result, 33.91783121);
        assertThat(result.rejected()).isTrue();
        assertThat(Data.detail(result, "t_sign")).isCloseTo(3.24445464, within(1e-4));
        assertThat(Data.detail(result, "t_negative_size")).isCloseTo(0.64956796, within(1e-4));
        assertThat(Data.detail(result, "t_positive_size")).isCloseTo(-2.36183527, within(1e-4));
    }

    @Test
    void hasItsSize() {
        Data.assertSizeOnFits(test);
    }
}
