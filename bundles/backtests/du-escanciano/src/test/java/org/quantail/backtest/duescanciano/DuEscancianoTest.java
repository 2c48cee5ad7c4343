package org.quantail.backtest.duescanciano;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class DuEscancianoTest extends BacktestTest {
    DuEscancianoTest() {
        super(new DuEscanciano(), Records.Fault.LOW, 0.9);
    }

    /** From NumPy, on the whole series of violations. */
    @Test
    void agreesWithNumPy() {
        assertResult(run(Reference.record(0.05)), 5.87439632, 4.24386983e-09, 1e-6);
        assertResult(run(Reference.record(0.01)), 3.176603112, 0.001490108076, 1e-6);
        assertThat(detail(run(Reference.record(0.05)), "conditional_statistic")).isCloseTo(14.73716305, within(1e-6));
        assertThat(detail(run(Reference.record(0.01)), "conditional_p_value")).isCloseTo(0.01383983033, within(1e-6));
    }

    @Test
    void keepsItsSizeOnTheRanksOfHistoricalSimulation() {
        assertSizeOnRanks();
    }

    @Test
    void theConditionalTestKeepsItsSizeAndFindsClusters() {
        ToDoubleFunction<Records.Fault> rejections = fault -> IntStream.range(0, 1000)
                        .mapToObj(seed -> run(Records.simulated(fault, 1000, 0.05, seed)))
                        .filter(result -> result.reason().isEmpty() && detail(result, "conditional_p_exact") < 0.05)
                        .count()
                / 1000.0;
        assertThat(rejections.applyAsDouble(Records.Fault.NONE)).isBetween(0.029, 0.071);
        assertThat(rejections.applyAsDouble(Records.Fault.CONSTANT)).isGreaterThan(0.7);
    }

    @Test
    void needsAPitInTheTail() {
        assertReason(Records.withHits(250, 0.01).withPit(Records.filled(250, 0.3)), "a pit in the tail");
    }
}
