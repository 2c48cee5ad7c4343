package org.quantail.toolkit.filters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Values;

class LagPolynomialsTest {
    @Test
    void agreesWithTheStationarityTriangleOfOrderTwo() {
        List<Constraint> constraints = LagPolynomials.stable("stable", 2, values -> values.lags("ar", 2));
        RandomGenerator random = new SplittableRandom(1);
        for (int i = 0; i < 1000; i++) {
            double first = random.nextDouble(-2.5, 2.5);
            double second = random.nextDouble(-1.5, 1.5);
            Values values = Values.of(Map.of("ar1", first, "ar2", second));
            assertThat(constraints.stream()
                            .allMatch(constraint -> constraint.margin().applyAsDouble(values) >= 0))
                    .as("%s, %s", first, second)
                    .isEqualTo(second > -1 && second + Math.abs(first) < 1);
        }
    }
}
