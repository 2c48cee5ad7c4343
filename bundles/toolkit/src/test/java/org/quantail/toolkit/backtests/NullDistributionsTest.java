package org.quantail.toolkit.backtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NullDistributionsTest {
    /** SciPy's values. */
    @ParameterizedTest
    @CsvSource({
        "0.02, 1.0",
        "0.5, 0.9639452436648751",
        "1.36, 0.049485876755377876",
        "2.5, 7.453306344157342e-06",
        "2.51, 6.742681797056346e-06",
        "4.5, 5.153514218309962e-18"
    })
    void kolmogorovsLawKeepsItsDigitsInBothTails(double x, double tail) {
        assertThat(NullDistributions.kolmogorovTail(x))
                .isCloseTo(tail, withinPercentage(1e-8))
                .isLessThanOrEqualTo(1);
    }
}
