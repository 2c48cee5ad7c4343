package org.quantail.diagnostic.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
        Data.assertSize(Fits.TRIALS, trial -> Data.run(test, Fits.right(trial)));
    }

    @Test
    void rejectsAModelThatHardlyReacts() {
        assertThat(Data.run(test, Fits.garch(Data.returns(), Map.of("alpha1", 0.01, "beta1", 0.5)))
                        .rejected())
                .isTrue();
    }

    @Test
    void needsMoreLagsThanParameters() {
        assertThat(Data.run(configured(Diagnostic.class, "2"), Fits.SP500).reason())
                .isPresent();
    }

    @Test
    void givesReasons() {
        double[] constant = new double[300];
        Arrays.fill(constant, 0.1);
        assertThat(Data.run(test, constant).reason()).isPresent();
        assertThat(Data.run(test, Data.normal(1, 8)).reason()).isPresent();
    }
}
