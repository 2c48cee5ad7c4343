package org.quantail.diagnostic.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from Imhof's integral in SciPy; for the trend, on the eigenvalues of a sample of 1,200. */
class CramerVonMisesTest {
    @ParameterizedTest
    @CsvSource({
        "1, 0.03, 0.976168451",
        "1, 0.461, 0.0501071272",
        "1, 2, 1.27807362e-05",
        "4, 0.3, 0.950563055",
        "4, 1.24, 0.0494556449",
        "7, 3, 0.000811406968",
        "20, 3.3, 0.482059586",
        "20, 4.52, 0.0507542521",
        "40, 5, 0.975321131"
    })
    void matchesImhof(int k, double x, double tail) {
        assertThat(CramerVonMises.level(k).tail(x)).isCloseTo(tail, withinPercentage(1e-3));
    }

    @Test
    void matchesImhofAboutATrend() {
        assertThat(CramerVonMises.trend().tail(0.146)).isCloseTo(0.0523022, withinPercentage(0.01));
        assertThat(CramerVonMises.trend().tail(0.3)).isCloseTo(0.00164288, withinPercentage(0.01));
    }

    @Test
    void fallsFromOneToZero() {
        for (int k : new int[] {1, 2, 5, 12, 40, 150}) {
            CramerVonMises law = CramerVonMises.level(k);
            double last = 1;
            for (double x = 1e-4; x < 1e5; x *= 1.15) {
                double tail = law.tail(x);
                assertThat(tail).as("k = %d, x = %s", k, x).isBetween(0.0, last);
                last = tail;
            }
            assertThat(last).isZero();
        }
    }
}
