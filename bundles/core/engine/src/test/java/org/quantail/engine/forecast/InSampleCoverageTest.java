package org.quantail.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;

/** A model is in doubt if its own exceedances are far off, and not by chance. */
class InSampleCoverageTest {
    @ParameterizedTest
    @CsvSource({
        "85, 1099, true",
        "80, 5000, false",
        "6, 250, false",
        "12, 250, true",
        "19, 5000, false",
        "5, 5000, true",
        "0, 250, false"
    })
    void atOnePercent(int exceedances, int days, boolean farOff) {
        double[] pits = IntStream.range(0, days)
                .mapToDouble(day -> day < exceedances ? 0.995 : 0.5)
                .toArray();

        assertThat(InSampleCoverage.of(new Level(0.01, Side.SHORT), pits).isFarOff())
                .isEqualTo(farOff);
    }
}
