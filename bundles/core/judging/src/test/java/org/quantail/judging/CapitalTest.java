package org.quantail.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;

/** The Basel charge of 1996. */
class CapitalTest {
    private static final ModelAssessment.AtLevel YELLOW =
            Verdicts.tested(Verdicts.PASS.with("multiplier", 3.5), Verdicts.PASS, 1);

    /** Returns 100 days, of which the first 40 are too old to count. */
    private static double[] days(double last) {
        return IntStream.range(0, 100)
                .mapToDouble(day -> day < 40 ? 1000 : day < 99 ? 10 : last)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"10, 10, 35", "70, 11, 70", "22, 10.2, 35.7"})
    void itIsTheLargerOfTheLatestVarAndTheMultipliedMean(double latest, double mean, double charge) {
        Capital capital = Capital.of(Capital.Source.COLUMN, YELLOW, days(latest), new double[0]);

        assertThat(capital.mean().valueAtRisk()).isCloseTo(mean, within(1e-12));
        assertThat(capital.charge()).isCloseTo(charge, within(1e-12));
        assertThat(capital.latest().expectedShortfall()).isNaN();
    }

    @Test
    void oneDayFiguresGrowByTheSquareRootOfTen() {
        Capital capital = Capital.of(Capital.Source.SQRT_TIME, YELLOW, days(10), days(20));

        assertThat(capital.charge()).isCloseTo(110.679718106, within(1e-8));
        assertThat(capital.latest().expectedShortfall()).isCloseTo(63.245553203, within(1e-8));
    }

    @Test
    void withoutAMultiplierThereIsNoChargeAndAReason() {
        Capital capital =
                Capital.of(Capital.Source.COLUMN, Verdicts.tested(Verdicts.PASS, Verdicts.PASS, 1), days(70), days(80));

        assertThat(capital.charge()).isNaN();
        assertThat(capital.reason()).contains("no test gave the multiplier");
    }

    @ParameterizedTest
    @CsvSource({"0.05, 1, Add 0.01 to --alpha", "0.01, 10, Leave out --horizon"})
    void itNeedsABacktestOfOneDayAtOnePercent(double alpha, int horizon, String remedy) {
        assertThatThrownBy(() -> Capital.requireBacktestAt(List.of(new Level(alpha, Side.LONG)), horizon))
                .hasMessageContaining(remedy);
    }
}
