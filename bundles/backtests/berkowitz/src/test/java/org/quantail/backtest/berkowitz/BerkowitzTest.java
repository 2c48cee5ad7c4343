package org.quantail.backtest.berkowitz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Side;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;
import org.quantail.toolkit.laws.Innovations;

class BerkowitzTest extends BacktestTest {
    BerkowitzTest() {
        super(new Berkowitz(), Records.Fault.LOW, 0.9);
    }

    @Test
    void agreesWithTheReference() {
        assertReference("berkowitz", 1e-3);
    }

    /** From R's arima. */
    @Test
    void givesTheFittedLaw() {
        TestResult result = run(Reference.record(0.05));
        assertThat(detail(result, "rho")).isCloseTo(-0.088145, within(1e-4));
        assertThat(detail(result, "mean")).isCloseTo(-0.038684, within(1e-4));
        assertThat(detail(result, "sd")).isCloseTo(1.041045, within(1e-4));
    }

    @Test
    void keepsItsSizeOnTheRanksOfHistoricalSimulation() {
        assertSizeOnRanks();
    }

    @Test
    void takesALossThatRoundsThePitToOneAtItsFullSize() {
        TrackRecord record = Records.simulated(Records.Fault.NONE, 500, 0.05, 1);
        double[] z = IntStream.range(0, 500)
                .mapToDouble(
                        t -> t == 7 ? 12 : record.returns()[t] / record.sigma().orElseThrow()[t])
                .toArray();
        List<TestResult> results = Stream.of(
                        z, Arrays.stream(z).map(value -> -value).toArray())
                .map(returns -> run(TrackRecord.of(0.05, Side.LONG, returns, Records.filled(500, 1.6))
                        .withSigma(Records.filled(500, 1))
                        .withPit(Arrays.stream(returns)
                                .map(Innovations.normal()::cdf)
                                .toArray())))
                .toList();
        assertThat(results.get(0).details()).containsEntry("pits_at_0_or_1", 1.0);
        assertThat(results.get(0).statistic().orElseThrow())
                .isCloseTo(results.get(1).statistic().orElseThrow(), within(1e-6));
    }

    @Test
    void needsPitsThatDiffer() {
        assertReason(Records.withHits(250, 0.01).withPit(Records.filled(250, 0.3)), "the same pit");
    }
}
