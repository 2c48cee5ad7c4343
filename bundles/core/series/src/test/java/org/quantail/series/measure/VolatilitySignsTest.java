package org.quantail.series.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VolatilitySignsTest {
    @ParameterizedTest
    @CsvSource({"1, 0.15, false", "0.5, 0.15, true", "1, 0, false"})
    void onlyARootOfTheVarianceLooksLikeAVolatility(double power, double swings, boolean expected) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double[] measure = new double[1500];
            double[] returns = new double[measure.length];
            double logVariance = 0;
            for (int day = 0; day < measure.length; day++) {
                logVariance = 0.98 * logVariance + swings * random.nextGaussian();
                returns[day] = Math.exp(logVariance / 2) * random.nextGaussian();
                measure[day] = Math.exp(power * (logVariance + 0.5 * random.nextGaussian()));
            }
            assertThat(VolatilitySigns.shownBy(measure, returns)).isEqualTo(expected);
        }
    }
}
