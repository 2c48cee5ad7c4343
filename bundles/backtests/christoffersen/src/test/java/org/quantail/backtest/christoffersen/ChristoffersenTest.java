package org.quantail.backtest.christoffersen;

import org.junit.jupiter.api.Test;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;

class ChristoffersenTest extends BacktestTest {
    ChristoffersenTest() {
        super(new Christoffersen(), Records.Fault.LOW, 0.9);
    }

    @Test
    void agreesWithTheReference() {
        assertReference("christoffersen", 1e-6);
    }
}
