package org.quantail.backtest.berkowitz;

import org.junit.jupiter.api.Test;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class BerkowitzTailTest extends BacktestTest {
    BerkowitzTailTest() {
        super(new BerkowitzTail(), Records.Fault.THIN, 0.9);
    }

    /** From SciPy's search over the mean and the scale of the censored likelihood. */
    @Test
    void agreesWithSciPy() {
        assertResult(run(Reference.record(0.05)), 26.40763448, 1.843550476e-06, 1e-6);
        assertResult(run(Reference.record(0.01)), 10.93411027, 0.004223651953, 1e-6);
    }

    @Test
    void keepsItsSizeOnTheRanksOfHistoricalSimulation() {
        assertSizeOnRanks();
    }

    @Test
    void needsTwoPitsInTheTail() {
        assertReason(Records.withHits(250, 0.01).withPit(Records.filled(250, 0.3)), "2 pits in the tail, and has 0");
    }
}
