package org.quantail.engine.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.engine.Fixtures;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.Evaluation;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.toolkit.variance.GarchRecursion;

class InterceptRegressionTest {
    private static final int DAYS = 600;

    /** σ² = stretch·omega + beta1·σ², from the toolkit's recursion. */
    private static final class Decay extends Fixtures.Part implements RecursiveVolatility {
        private final double stretch;

        Decay(double stretch) {
            super(
                    Parameter.of("omega", 0.5, Range.above(0)).scaled(Scaling.LIKE_VARIANCE),
                    Parameter.of("beta1", 0.5, Range.closed(0, 1)));
            this.stretch = stretch;
        }

        @Override
        public Recursion variance(Values values, Sample residuals, Innovation innovation) {
            return new GarchRecursion(
                    stretch * values.get("omega"),
                    new double[0],
                    values.lags("beta", 1),
                    residuals,
                    (byOmega, byAlpha, byBeta, gradient) -> {
                        gradient.add("omega", stretch * byOmega);
                        gradient.addLags("beta", byBeta);
                    });
        }
    }

    private static ModelSpec spec(Map<String, Double> fixed) {
        return new ModelSpec(
                new Fixtures.Level(), new InterceptRegression(new Decay(1), List.of("d")), Fixtures.NORMAL, fixed);
    }

    @Test
    void aTermLastsAsAShockDoes() {
        Sample returns = Sample.of(new double[] {1, -1, 1}).withRegressor("d", new double[] {0, 1, 0, 0});
        VolatilityFilter filter = Evaluation.of(
                        spec(Map.of()), Values.of(Map.of("mu", 0.0, "omega", 0.5, "beta1", 0.5, "v_d", 2.0)), returns)
                .filter();
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(day -> filter.predict(day).variance())
                        .toArray())
                .containsExactly(new double[] {1, 3, 2, 1.5}, within(1e-12));
    }

    @Test
    void findsEachGroupsVarianceInAnyUnitThoughTheNextRegressorIsUnknown() {
        double[] dummy = new double[DAYS];
        Arrays.setAll(dummy, t -> t % 2);
        double[] r = Fixtures.noise(1, DAYS);
        Arrays.setAll(r, t -> r[t] * (t % 2 == 0 ? 0.03 : 0.01));
        double even = IntStream.range(0, DAYS / 2)
                .mapToDouble(i -> r[2 * i] * r[2 * i])
                .average()
                .orElseThrow();
        double odd = IntStream.range(0, DAYS / 2)
                .mapToDouble(i -> r[2 * i + 1] * r[2 * i + 1])
                .average()
                .orElseThrow();
        Values found = new Estimator(
                        spec(Map.of("mu", 0.0, "beta1", 0.0)), Sample.of(r).withRegressor("d", dummy))
                .estimate()
                .values();
        assertThat(found.get("omega")).isCloseTo(even, withinPercentage(0.05));
        assertThat(found.get("v_d")).isCloseTo(odd - even, withinPercentage(0.05));
    }

    @Test
    void suitsOnlyAModelThatAddsTheTermsToItsOwnOmega() {
        assertThat(InterceptRegression.suits(new Decay(1))).isTrue();
        assertThat(InterceptRegression.suits(new Decay(2))).isFalse();
        assertThat(InterceptRegression.suits(new Fixtures.Flat())).isFalse();
    }
}
