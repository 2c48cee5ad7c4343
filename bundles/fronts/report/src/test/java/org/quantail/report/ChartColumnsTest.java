package org.quantail.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChartColumnsTest {
    private final ChartColumns columns = new ChartColumns();

    private JsonValue stored(int index) {
        return new JsonValue(columns.encoded().get(index));
    }

    private long[] steps(int index) {
        return (long[]) Objects.requireNonNull(stored(index).get("steps").value());
    }

    private double decimals(double... values) {
        return stored(columns.add(values)).get("decimals").number();
    }

    @Test
    void theMedianKeepsFourDigitsAndMoneyItsUnits() {
        assertThat(decimals(1.23456, -2.5, 40)).isEqualTo(3);
        assertThat(decimals(0, 0, 0, 1.2e-6)).isEqualTo(9);
        assertThat(decimals(1_234_567.8, -7_654_321)).isZero();
        assertThat(decimals(0, 0)).isZero();
    }

    @Test
    void anOutlierStaysWithinWhatADoubleHoldsExactly() {
        assertThat(Arrays.stream(steps(columns.add(new double[] {1e-12, 1e-12, 3e200}))))
                .allMatch(step -> Math.abs(step) < 1L << 53);
    }

    @Test
    void equalColumnsAreStoredOnce() {
        int first = columns.add(new double[] {1, 2, 3});

        assertThat(columns.add(new double[] {1, 2, 3})).isEqualTo(first);
        assertThat(columns.add(new double[] {10, 20, 30})).isNotEqualTo(first);
    }

    @Test
    void aMultipleOfItsGuideLeavesOnlyRoundingError() {
        double[] sigma = new Random(1).doubles(500, 1, 2).toArray();
        int guide = columns.add(sigma);

        long[] steps = steps(columns.add(Arrays.stream(sigma).map(s -> 2.33 * s).toArray(), guide));

        assertThat(Arrays.stream(steps).skip(1)).allMatch(step -> Math.abs(step) <= 5);
    }
}
