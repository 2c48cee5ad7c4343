package org.quantail.diagnostic.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

/** Expected values are from statsmodels and SciPy, with a GARCH written in NumPy. */
class KolmogorovSmirnovTest extends PluginContractTest {
    private final Diagnostic test = new KolmogorovSmirnov();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Test
    void testsThePit() {
        TestResult result = Data.run(test, Fits.SP500);
        Data.assertStatistic(result, 0.04202705443);
        assertThat(result.rejected()).isTrue();
    }

    @Test
    void followsTheExactLaw() {
        assertThat(Distances.tail(0.3, 12)).isCloseTo(0.1873571, withinPercentage(1));
        assertThat(Distances.tail(0.05, 100)).isCloseTo(0.953216, withinPercentage(1));
        assertThat(Distances.tail(0.14, 100)).isCloseTo(0.03582512, withinPercentage(1));
        assertThat(Distances.tail(0.03, 5000)).isCloseTo(0.0002415923, withinPercentage(1));
    }

    @Test
    void keepsItsSizeThoughTheNormalIsEstimated() {
        Data.assertSize(2000, seed -> Data.run(test, Data.normal(seed, 250)));
    }

    @Test
    void isLenientOnFits() {
        assertThat(Data.rejections(Fits.TRIALS, trial -> Data.run(test, Fits.right(trial))))
                .isLessThan(0.05);
    }
}
