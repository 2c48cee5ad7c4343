package org.quantail.diagnostic.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from statsmodels. */
class MacKinnonTest {
    @ParameterizedTest
    @CsvSource({
        "CONSTANT, -4, 0.001410511",
        "CONSTANT, 0, 0.9585321",
        "LINEAR, -4, 0.008793701",
        "LINEAR, -2, 0.6014338",
        "NONE, -2, 0.04352062",
        "NONE, 0, 0.6842796"
    })
    void matchesOnBothBranches(Trend trend, double ratio, double below) {
        assertThat(MacKinnon.below(ratio, trend)).isCloseTo(below, withinPercentage(1e-3));
    }
}
