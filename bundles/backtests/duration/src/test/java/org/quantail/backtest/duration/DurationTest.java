package org.quantail.backtest.duration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class DurationTest extends BacktestTest {
    DurationTest() {
        super(new Duration(), Records.Fault.CONSTANT, 0.7);
    }

    @Test
    void agreesWithTheReference() {
        assertReference("duration", 1e-3);
    }

    /** From SciPy's Weibull density and survival function, maximised over both parameters. */
    @Test
    void censorsAnEndOnlyIfItIsNoHit() {
        TestResult bothEndsHit = run(Records.withHits(30, 0.1, 0, 3, 4, 20, 29));
        assertThat(bothEndsHit.statistic().orElseThrow()).isCloseTo(0.1096271772, within(1e-8));
        assertThat(detail(bothEndsHit, "shape")).isCloseTo(1.149034, within(1e-5));
        assertThat(run(Records.withHits(30, 0.1, 5, 6, 7, 8, 27)).statistic().orElseThrow())
                .isCloseTo(0.4966780461, within(1e-8));
    }

    @Test
    void boundsTheShapeOfEqualSpells() {
        TestResult result = run(Records.withHits(41, 0.1, 0, 10, 20, 30, 40));
        assertThat(result.statistic().orElseThrow()).isCloseTo(8 * Math.log(10), within(1e-9));
    }

    @Test
    void takesItsDrawsFromTheSeedAlone() {
        TrackRecord record = Reference.record(0.01);
        double first = detail(run(record), "p_exact");
        assertThat(detail(run(record.withSeed(2)), "p_exact"))
                .isNotEqualTo(first)
                .isCloseTo(first, within(0.05));
        assertThat(detail(new Duration().test(record), "p_exact")).isEqualTo(first);
    }

    @Test
    void needsThreeExceedances() {
        assertReason(Records.withHits(250, 0.01, 3, 90), "at least 3 exceedances, and has 2");
    }
}
