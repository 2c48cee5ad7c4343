package org.quantail.diagnostic.dependence;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.tck.PluginContractTest;

/** Expected values are from R and statsmodels, on fits with a GARCH written in NumPy. */
class BoxPierceTest extends PluginContractTest {
    private final Diagnostic test = new BoxPierce();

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
        Data.assertStatistic(Data.run(test, Data.returns()), 179.7568938);
        Data.assertResult(Data.run(test, Data.returns(0, 500)), 32.36715091, 0.03953983);
    }

    @Test
    void hasItsSize() {
        Data.assertSize(1000, seed -> Data.run(test, Data.normal(seed, 500)));
        Data.assertSizeOnFits(test);
    }
}
