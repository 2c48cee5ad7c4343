package org.quantail.diagnostic.dependence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

/** Expected values are from statsmodels and SciPy, with a GARCH written in NumPy. */
class BdsTest extends PluginContractTest {
    private final Diagnostic test = new Bds();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Override
    protected List<String> variants() {
        return List.of("3:1.5");
    }

    @Test
    void matchesReferences() {
        Data.assertResult(Data.run(test, Data.returns()), 17.00677345, 7.31574e-65);
        Data.assertResult(Data.run(test, Data.returns(0, 1000)), 2.46314758, 0.01377232);
        Data.assertResult(Data.run(configured(Diagnostic.class, "5"), Data.returns(0, 1000)), 7.22542058, 4.995533e-13);
        Data.assertResult(Data.run(test, Fits.SP500), -3.44650606, 0.00056789);
    }

    @Test
    void countsTies() {
        double[] rounded = Arrays.stream(Data.returns(0, 300)).map(Math::rint).toArray();
        Data.assertResult(Data.run(configured(Diagnostic.class, "3:1.5"), rounded), 2.36176028, 0.0181884);
    }

    @Test
    void hasItsSize() {
        Data.assertSize(300, seed -> Data.run(test, Data.normal(seed, 2000)));
    }

    @Test
    void isLenientOnFits() {
        assertThat(Data.rejections(Fits.TRIALS, trial -> Data.run(test, Fits.right(trial))))
                .isLessThan(0.05);
    }

    @Test
    void givesReasons() {
        Data.assertGivesReasons(test);
        assertThat(Data.run(configured(Diagnostic.class, "distance=100"), Data.normal(1, 500))
                        .reason())
                .isPresent();
        assertThat(Data.run(configured(Diagnostic.class, "distance=1e-300"), Data.normal(1, 500))
                        .reason())
                .isPresent();
    }
}
