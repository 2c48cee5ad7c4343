package org.quantail.backtest.kuiper;

import org.junit.jupiter.api.Test;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class KuiperTest extends BacktestTest {
    KuiperTest() {
        super(new Kuiper(), Records.Fault.LOW, 0.9);
    }

    /** The sum of SciPy's one-sided Kolmogorov-Smirnov distances, and 200 terms of the series. */
    @Test
    void agreesWithSciPy() {
        assertResult(run(Reference.record(0.05)), 0.06522278066, 0.0008268822966, 1e-6);
    }

    @Test
    void keepsItsSizeOnTheRanksOfHistoricalSimulation() {
        assertSizeOnRanks();
    }

    @Test
    void allowsForEqualReturns() {
        assertSizeAndPowerOnTiedReturns();
    }
}
