package org.quantail.backtest.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class RunsTest extends BacktestTest {
    RunsTest() {
        super(new Runs(), Records.Fault.CONSTANT, 0.3);
    }

    /** From runs.test of R's tseries. */
    @Test
    void agreesWithR() {
        assertResult(run(Reference.record(0.05)), 2.0820368569, 0.037339103297, 1e-6);
        assertResult(run(Reference.record(0.01)), 0.75505287566, 0.45021725677, 1e-6);
    }

    /** Of the 120 orders of 3 hits in 10 periods, 2 have two runs; the mean is 5.2, and none has more than seven. */
    @Test
    void countsTheOrdersThatAreAsExtreme() {
        assertThat(detail(run(Records.withHits(10, 0.1, 0, 1, 2)), "p_exact")).isCloseTo(2 / 120.0, within(1e-12));
        // 8 more have three runs.
        assertThat(detail(run(Records.withHits(10, 0.1, 4, 5, 6)), "p_exact")).isCloseTo(10 / 120.0, within(1e-12));
    }

    @Test
    void needsTwoOfEachKind() {
        assertReason(Records.withHits(250, 0.01, 7), "at least 2 exceedances");
        assertReason(Records.withHits(3, 0.01, 0, 1, 2), "without an exceedance");
    }
}
