package org.quantail.backtest.dq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Side;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class DynamicQuantileTest extends BacktestTest {
    DynamicQuantileTest() {
        super(new DynamicQuantile(), Records.Fault.CONSTANT, 0.7);
    }

    @Test
    void agreesWithTheReference() {
        assertReference("dq", 1e-6);
    }

    /** From NumPy's least squares without the column of VaR, and χ²(5). */
    @Test
    void leavesOutAConstantVar() {
        double[] returns = Reference.record(0.05).returns();
        double[] valueAtRisk = Records.filled(returns.length, 2.5);
        valueAtRisk[100] = Math.nextUp(2.5);
        TestResult result = run(TrackRecord.of(0.05, Side.LONG, returns, valueAtRisk));
        assertResult(result, 51.25542982, 7.666840084e-10, 1e-6);
        assertThat(detail(result, "df")).isEqualTo(5);
    }

    /** From NumPy's least squares. */
    @Test
    void countsHitsNearBothEnds() {
        double[] returns = Records.withHits(24, 0.1, 0, 2, 3, 4, 9, 21, 23).returns();
        double[] valueAtRisk =
                IntStream.range(0, 24).mapToDouble(t -> 1 + t % 5 / 10.0).toArray();
        assertThat(run(TrackRecord.of(0.1, Side.LONG, returns, valueAtRisk))
                        .statistic()
                        .orElseThrow())
                .isCloseTo(12.95961749, within(1e-7));
    }

    @Test
    void needsAnExceedanceAndEnoughPeriods() {
        assertReason(Records.withHits(250, 0.01), "needs an exceedance");
        assertReason(Records.withHits(8, 0.01, 5), "at least 20 periods");
    }
}
