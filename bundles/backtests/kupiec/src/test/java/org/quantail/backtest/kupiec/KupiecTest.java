package org.quantail.backtest.kupiec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Side;
import org.quantail.backtest.fixtures.BacktestTest;
import org.quantail.backtest.fixtures.Records;
import org.quantail.backtest.fixtures.Reference;

class KupiecTest extends BacktestTest {
    KupiecTest() {
        super(new Kupiec(), Records.Fault.LOW, 0.9);
    }

    @Test
    void agreesWithTheReference() {
        assertReference("kupiec", 1e-6);
        assertThat(Reference.results("exceedances"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(
                                Reference.record(Double.parseDouble(row.get(1))).exceedances())
                        .hasToString(row.get(2)));
    }

    /** The exact p-value is P(0 hits) + P(7 or more), from SciPy's binomial. */
    @Test
    void doesNotRejectAYearWithoutHitsOnTheWordOfChiSquared() {
        TestResult result = new Kupiec().test(TrackRecord.of(0.01, Side.LONG, new double[250], new double[250]));
        assertThat(result.pValue().orElseThrow()).isLessThan(0.05);
        assertThat(result.bestPValue().orElseThrow()).isCloseTo(0.0947599640, within(1e-9));
        assertThat(result.rejected()).isFalse();
    }
}
