package org.quantail.diagnostic.distribution;

import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.diagnostic.fixtures.Data;
import org.quantail.diagnostic.fixtures.Fits;
import org.quantail.tck.PluginContractTest;

/** Expected values are from R and SciPy. */
class JarqueBeraTest extends PluginContractTest {
    private final Diagnostic test = new JarqueBera();

    @Override
    protected Plugin plugin() {
        return test;
    }

    @Test
    void matchesReferences() {
        Data.assertStatistic(Data.run(test, Data.returns()), 26966.34077);
        Data.assertResult(Data.run(test, Data.returns(250, 500)), 22.16432757, 1.538429e-5);
        Data.assertStatistic(Data.run(test, Fits.SP500), 828.7771856);
    }

    @Test
    void hasItsSize() {
        Data.assertSize(1000, seed -> Data.run(test, Data.normal(seed, 1000)));
        Data.assertSizeOnFits(test);
    }

    @Test
    void givesReasons() {
        Data.assertGivesReasons(test);
    }
}
