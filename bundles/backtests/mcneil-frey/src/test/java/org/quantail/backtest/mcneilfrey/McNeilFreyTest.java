package org.quantail.backtest.mcneilfrey;

import org.junit.jupiter.api.Test;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Side;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class McNeilFreyTest extends BacktestTest {
    McNeilFreyTest() {
        super(new McNeilFrey(), Records.Fault.THIN, 0.8);
    }

    /** From SciPy's one-sided t test. */
    @Test
    void scalesBySigmaOrElseByEs() {
        assertResult(run(Reference.record(0.05)), 1.4512025795, 0.0748811864, 1e-6);
        TrackRecord full = Reference.record(0.05);
        assertResult(
                run(TrackRecord.of(0.05, Side.LONG, full.returns(), full.valueAtRisk())
                        .withExpectedShortfall(full.expectedShortfall().orElseThrow())),
                1.4597290370,
                0.0737039293,
                1e-6);
    }

    @Test
    void keepsItsSizeWithFatTails() {
        assertSize(Records.Fault.NONE_WITH_FAT_TAILS, 1000, 0.025);
    }

    @Test
    void needsFiveExceedancesThatDiffer() {
        double[] shortfall = Records.filled(250, 1.3);
        assertReason(
                Records.withHits(250, 0.01, 1, 2, 3, 4).withExpectedShortfall(shortfall), "at least 5 exceedances");
        assertReason(Records.withHits(250, 0.01, 1, 2, 3, 4, 5).withExpectedShortfall(shortfall), "the same distance");
    }
}
