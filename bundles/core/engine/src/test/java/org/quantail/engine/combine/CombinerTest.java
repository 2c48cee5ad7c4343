package org.quantail.engine.combine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.combination.Combination;
import org.quantail.api.combination.Weighting;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.engine.forecast.PeriodForecast;

/** The platform's part in a combination. */
class CombinerTest {
    private static Combiner combiner(Weighting weighting) {
        Combination combination = new Combination() {
            @Override
            public String summary() {
                return "As the test says";
            }

            @Override
            public Weighting start(Level level, int members) {
                return weighting;
            }
        };
        return new Combiner(combination, List.of(new Level(0.01, Side.LONG)), 2);
    }

    private static PeriodForecast period(int day, double valueAtRisk, double shortfall) {
        return new PeriodForecast(
                day, -day, 0, 1, 0.5, List.of(new Risk(valueAtRisk, shortfall)), List.of(), List.of());
    }

    @Test
    void aMembersFailedDayIsLeftToTheOthersAndEachLossIsSeenOnlyAfterItsForecast() {
        List<String> calls = new ArrayList<>();
        Combiner combiner = combiner(new Weighting() {
            @Override
            public double[] weights(double[] figures) {
                calls.add("weigh");
                return Double.isNaN(figures[1]) ? new double[] {1, 0} : new double[] {0.5, 0.5};
            }

            @Override
            public void observe(double[] valuesAtRisk, double loss) {
                calls.add("lose " + loss);
            }
        });

        assertThat(combiner.combine(List.of(List.of(period(1, 2, 3), period(2, 2, 3)), List.of(period(2, 4, 7)))))
                .extracting(period -> period.risks().get(0))
                .containsExactly(new Risk(2, 3), new Risk(3, 5));
        assertThat(calls).containsExactly("weigh", "weigh", "lose 1.0", "weigh", "weigh", "lose 2.0");
    }

    @Test
    void esIsNeverBelowVar() {
        Combiner contrary = combiner(figures -> figures[0] == 2 ? new double[] {0, 1} : new double[] {1, 0});

        assertThat(contrary.combine(List.of(List.of(period(1, 2, 3)), List.of(period(1, 4, 7))))
                        .get(0)
                        .risks())
                .containsExactly(new Risk(4, 4));
    }

    @Test
    void whatAreNoWeightsIsRefused() {
        for (double[] weights :
                List.of(new double[] {0.5, 0.4}, new double[] {1.5, -0.5}, new double[] {0.5, 0.5}, new double[] {1})) {
            assertThatThrownBy(() -> Weights.of(figures -> weights, new double[] {1, Double.NaN}))
                    .hasMessageContaining("must sum to 1");
        }
    }
}
