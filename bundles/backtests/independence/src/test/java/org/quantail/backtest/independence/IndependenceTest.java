package org.quantail.backtest.independence;

import org.junit.jupiter.api.Test;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;

class IndependenceTest extends BacktestTest {
    IndependenceTest() {
        super(new Independence(), Records.Fault.CONSTANT, 0.3);
    }

    @Test
    void agreesWithTheReference() {
        assertReference("independence", 1e-6);
    }
}
