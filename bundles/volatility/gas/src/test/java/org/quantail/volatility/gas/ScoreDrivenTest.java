package org.quantail.volatility.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.Plugin;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.tck.PluginContractTest;
import org.quantail.toolkit.laws.Innovations;

class ScoreDrivenTest extends PluginContractTest {
    private static final Values POINT = Values.of(Map.of("omega", 0.01, "alpha1", 0.08, "gamma1", 0.05, "beta1", 0.9));

    @Override
    protected Plugin plugin() {
        return new ScoreDriven();
    }

    /** Harvey's score is (ν + 1)·z²/(ν − 2 + z²) − 1, which no outlier can take above ν. */
    @ParameterizedTest
    @ValueSource(doubles = {-1e6, -2, 0, 3})
    void followsTheBoundedScoreOfStudentsT(double shock) {
        Sample residuals = Sample.of(new double[] {2, shock}).slice(0, 1, 2);
        VolatilityFilter filter = new ScoreDriven().filter(POINT, residuals, Innovations.studentT(5));
        double logVariance = 0.01 + 0.9 * Math.log(4);
        for (int t = 0; t < 2; t++) {
            double e = residuals.values()[t];
            double score = 6 * e * e / (3 * Math.exp(logVariance) + e * e) - 1;
            logVariance = 0.01 + 0.08 * score + 0.05 * Math.signum(-e) * (score + 1) + 0.9 * logVariance;
            assertThat(Math.log(filter.predict(t + 1).variance())).isCloseTo(logVariance, within(1e-12));
        }
    }

    @Test
    void theLongRunLevelAllowsForALopsidedLaw() {
        Innovation law = Innovations.skewed(Innovations.studentT(6), 0.6, Map.of());
        RandomGenerator random = new SplittableRandom(1);
        ScoreDriven model = new ScoreDriven();
        double[] path = model.filter(POINT, Sample.of(new double[] {1}), law)
                .paths(1, 100_000, law.sampler(random), random)
                .get();
        VolatilityFilter filter = model.filter(POINT, Sample.of(path), law);
        double mean = IntStream.range(0, path.length)
                .mapToDouble(t -> Math.log(filter.predict(t).variance()))
                .average()
                .orElseThrow();
        // The standard error is 0.006, and the skew is worth 0.08.
        assertThat(2 * Math.log(model.longRunVolatility(POINT, law).orElseThrow()))
                .isCloseTo(mean, within(0.02));
    }
}
