package org.quantail.diagnostic.stability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

/** Expected values are from statsmodels and SciPy, with a GARCH written in NumPy. */
class NyblomTest extends PluginContractTest {
    private final Diagnostic test = new Nyblom();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Test
    void matchesTheReference() {
        Data.assertResult(Data.run(test, Fits.SP500), 4.198127847, 8.13817e-8);
    }

    @Test
    void hasItsSize() {
        Data.assertSizeOnFits(test);
    }

    @Test
    void findsAShiftInTheMean() {
        double[] shifted = Fits.simulated(Data.normal(1, 1000));
        Arrays.setAll(shifted, t -> shifted[t] + (t < 500 ? 0 : 0.5));
        assertThat(Data.run(test, Fits.garch(shifted)).rejected()).isTrue();
    }

    @Test
    void needsAnEstimate() {
        Map<String, Double> fixed = Map.of("mu", 0.0, "omega", 0.05, "alpha1", 0.1, "beta1", 0.85);
        assertThat(Data.run(test, Fits.garch(Data.normal(1, 300), fixed)).reason())
                .isPresent();
    }
}
