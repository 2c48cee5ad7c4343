package org.quantail.diagnostic.dependence;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

/** Expected values are from R and statsmodels, on fits with a GARCH written in NumPy. */
class LjungBoxTest extends PluginContractTest {
    private final Diagnostic test = new LjungBox();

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
        Data.assertStatistic(Data.run(test, Data.returns()), 180.1296507);
        Data.assertResult(Data.run(test, Data.returns(0, 500)), 33.24907528, 0.03167649);
    }

    @Test
    void hasItsSize() {
        Data.assertSize(1000, seed -> Data.run(test, Data.normal(seed, 500)));
        Data.assertSizeOnFits(test);
    }

    @Test
    void hasARobustPValueWhenVolatilityClusters() {
        Data.assertSize(
                1000,
                seed -> TestResult.of(
                        0, Data.detail(Data.run(test, Fits.simulated(Data.normal(seed, 1000))), "p_robust")));
    }

    @Test
    void givesReasons() {
        Data.assertGivesReasons(test);
    }

    @Test
    void losesADegreeForEachArmaParameter() {
        FittedSample arma = (FittedSample) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {FittedSample.class},
                (self, method, arguments) -> method.getName().equals("meanDynamics") ? 2 : method.invoke(Fits.SP500));
        assertThat(Data.detail(Data.run(test, arma), "df")).isEqualTo(18);
        assertThat(Data.run(configured(Diagnostic.class, "2"), arma).reason()).isPresent();
    }
}
