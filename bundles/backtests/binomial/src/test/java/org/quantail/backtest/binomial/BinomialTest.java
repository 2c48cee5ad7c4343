package org.quantail.backtest.binomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class BinomialTest extends BacktestTest {
    BinomialTest() {
        super(new Binomial(), Records.Fault.LOW, 0.9);
    }

    @Test
    void agreesWithTheReference() {
        assertReference("binomial", 1e-6);
    }

    @Test
    void givesWaldsZ() {
        assertThat(detail(run(Reference.record(0.05)), "z")).isCloseTo((104 - 63) / Math.sqrt(63 * 0.95), within(1e-6));
    }

    @Test
    void neverRejectsTooFew() {
        assertResult(run(Records.withHits(1000, 0.05)), 0, 1, 1e-12);
    }
}
