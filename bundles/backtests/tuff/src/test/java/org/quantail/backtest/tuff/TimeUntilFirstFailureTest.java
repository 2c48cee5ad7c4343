package org.quantail.backtest.tuff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class TimeUntilFirstFailureTest extends BacktestTest {
    TimeUntilFirstFailureTest() {
        super(new TimeUntilFirstFailure(), Records.Fault.HALF, 0.2);
    }

    /** At 5%, not even a hit on the first day is rare enough to reject. */
    @Override
    protected double level() {
        return 0.01;
    }

    /** From SciPy's geometric law. */
    @Test
    void agreesWithSciPy() {
        assertResult(run(Reference.record(0.05)), 0.0489303001, 0.8249351955, 1e-6);
        assertResult(run(Reference.record(0.01)), 0.7054426216, 0.4009609154, 1e-6);
        assertThat(detail(run(Reference.record(0.05)), "p_exact")).isCloseTo(0.8518623557, within(1e-6));
        assertThat(detail(run(Reference.record(0.01)), "p_exact")).isCloseTo(0.4410744391, within(1e-6));
        assertThat(detail(run(Reference.record(0.01)), "first_exceedance")).isCloseTo(38, within(1e-6));
    }

    @Test
    void rejectsAWaitThatIsFarTooShortOrLong() {
        assertThat(run(Records.withHits(1000, 0.01, 0)).rejected()).isTrue();
        assertThat(run(Records.withHits(1000, 0.01, 900)).rejected()).isTrue();
        assertThat(detail(run(Records.withHits(1000, 0.01, 99)), "p_exact")).isCloseTo(1, within(1e-6));
    }

    @Test
    void needsAnExceedance() {
        assertReason(Records.withHits(250, 0.01), "needs an exceedance");
    }
}
