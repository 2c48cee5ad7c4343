package org.quantail.backtest.ks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class KolmogorovSmirnovTest extends BacktestTest {
    KolmogorovSmirnovTest() {
        super(new KolmogorovSmirnov(), Records.Fault.THIN, 0.9);
    }

    @Test
    void agreesWithTheReference() {
        assertReference("ks", 1e-6);
    }

    @Test
    void keepsItsSizeOnTheRanksOfHistoricalSimulation() {
        assertSizeOnRanks();
    }

    @Test
    void allowsForEqualReturns() {
        assertSizeAndPowerOnTiedReturns();
    }

    /** SciPy's exact p-value, within three standard errors of the simulation. */
    @Test
    void simulatesASmallSample() {
        double[] pit = Arrays.copyOf(Reference.record(0.05).pit().orElseThrow(), 30);
        assertThat(detail(run(Records.withPits(pit, pit)), "p_exact")).isCloseTo(0.495, within(0.015));
    }

    @Test
    void keepsTheDigitsOfATinyPValue() {
        assertResult(run(Records.withHits(200, 0.05).withPit(Records.filled(200, 0.5))), 0.5, 2 * Math.exp(-100), 1e-9);
    }

    @Test
    void needsPitsThatAreProbabilities() {
        assertReason(Records.withHits(250, 0.01), "needs the pit");
        assertReason(Records.withHits(250, 0.01).withPit(Records.filled(250, 55)), "one is 55");
        assertReason(Records.withHits(3, 0.01).withPit(Records.filled(3, 0.5)), "at least 10 periods");
    }
}
