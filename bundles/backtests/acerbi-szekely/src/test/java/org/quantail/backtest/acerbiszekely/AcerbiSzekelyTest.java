package org.quantail.backtest.acerbiszekely;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class AcerbiSzekelyTest extends BacktestTest {
    AcerbiSzekelyTest() {
        super(new AcerbiSzekely(), Records.Fault.LOW, 0.9);
    }

    /** From NumPy; the p-value from 100,000 records with each day's own exponential tail. */
    @Test
    void agreesWithNumPy() {
        TestResult result = run(Reference.record(0.01));
        assertThat(result.statistic().orElseThrow()).isCloseTo(-1.0653814455, within(1e-9));
        assertThat(detail(result, "z1")).isCloseTo(-0.0009156236, within(1e-9));
        assertThat(detail(result, "p_exact")).isCloseTo(0.00054, within(0.0002));
    }

    @Test
    void keepsItsSizeWithFatTails() {
        assertSize(Records.Fault.NONE_WITH_FAT_TAILS, 1000, 0.025);
    }

    /** With ES equal to VaR, a loss of twice that counts as two exceedances: P(X ≥ 2) is left. */
    @Test
    void becomesTheBinomialTestWithoutATail() {
        assertThat(detail(run(Records.withHits(10, 0.5, 3).withExpectedShortfall(Records.filled(10, 1))), "p_exact"))
                .isCloseTo(1 - 11 / 1024.0, within(1e-12));
    }

    @Test
    void needsAnEsThatFitsTheVar() {
        TrackRecord record = Records.withHits(250, 0.01, 9);
        assertReason(record, "needs the ES");
        assertReason(record.withExpectedShortfall(Records.filled(250, -1.3)), "above zero");
        assertReason(record.withExpectedShortfall(Records.filled(250, 0.9)), "below VaR for day #1");
        assertReason(
                Records.withHits(250, 0.01).withExpectedShortfall(Records.filled(250, 1.3)), "needs an exceedance");
    }
}
