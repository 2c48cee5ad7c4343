package org.quantail.engine.holding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;

/** Positions that are held grow and shrink. */
class HeldPositionsTest {
    private final List<String> warnings = new ArrayList<>();

    /** The first asset halves twice and then doubles. The second, which is sold short, rises by 10% a day. */
    @Test
    void aPeriodsOutcomeCompoundsEachAsset() {
        HeldPositions book =
                new HeldPositions(new double[] {0.6, -0.4}, new double[][] {{-50, -50, 100}, {10, 10, 10}});

        assertThat(book.periodReturns(new double[] {-34, -34, 56}, 3, 2, 2))
                .containsExactly(new double[] {-45 - 8.4, -8.4}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1", "-0.4"})
    void aPathOfTheBooksOwnReturnsIsExactForOneAsset(double weight) {
        double[] asset = {-50, 20, -30};
        double[] profits = Arrays.stream(asset).map(move -> weight * move).toArray();
        double[] path = new double[3];

        new Compounding(warnings::add)
                .add(
                        path,
                        1,
                        profits,
                        new HeldPositions(new double[] {weight}, new double[][] {asset}).convexity(profits, 0, 3));

        assertThat(Arrays.stream(path).sum()).isCloseTo(100 * weight * (0.5 * 1.2 * 0.7 - 1), within(1e-12));
    }

    @Test
    void noPriceFallsBelowZeroAndALawThatSaysSoIsNamed() {
        Compounding compounding = new Compounding(warnings::add);
        for (int path = 0; path < 50; path++) {
            double[] profits = new double[3];
            compounding.add(profits, 2, new double[] {-50, -300, 80}, 1);

            assertThat(compounding.end(profits)).containsExactly(-100, -100, 0);
        }
        assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("impossible"));
    }

    @ParameterizedTest
    @CsvSource({"0.5, LONG, 101, true", "0.5, LONG, 100, false", "0.5, SHORT, 500, false", "-0.5, LONG, 500, false"})
    void onlyLongPositionsHaveALossThatCannotBe(double second, Side side, double shortfall, boolean impossible) {
        new HeldPositions(new double[] {0.5, second}, new double[2][0])
                .check(new Level(0.01, side), new Risk(90, shortfall), warnings::add);

        assertThat(warnings).hasSize(impossible ? 1 : 0);
    }
}
