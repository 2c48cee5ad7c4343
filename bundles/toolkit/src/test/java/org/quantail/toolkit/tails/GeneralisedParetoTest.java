package org.quantail.toolkit.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralisedParetoTest {
    /** Returns the law's quantiles at evenly spread probabilities, largest first. */
    private static double[] ideal(double shape, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> (i + 0.5) / count)
                .map(p -> shape == 0 ? -2 * Math.log(p) : 2 * (Math.pow(p, -shape) - 1) / shape)
                .toArray();
    }

    private static double logLikelihood(double[] excesses, double shape, double scale) {
        return Arrays.stream(excesses)
                .map(y -> -Math.log(scale) - (1 + 1 / shape) * Math.log1p(shape * y / scale))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.4, -0.1, 0, 0.2, 0.9, 2})
    void recoversALaw(double shape) {
        GeneralisedPareto fit = GeneralisedPareto.fit(ideal(shape, 5000));
        assertThat(fit.shape()).isCloseTo(shape, within(0.005));
        assertThat(fit.scale()).isCloseTo(2, within(0.01));
    }

    @Test
    void noNeighbourOfTheFitIsMoreLikely() {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            double shape = random.nextDouble(-1, 1.5);
            double[] excesses = random.doubles(random.nextInt(10, 200))
                    .sorted()
                    .map(p -> (Math.pow(p, -shape) - 1) / shape)
                    .toArray();
            GeneralisedPareto fit = GeneralisedPareto.fit(excesses);
            double best = logLikelihood(excesses, fit.shape(), fit.scale());
            for (int step = 0; step < 9; step++) {
                double nearShape = Math.max(GeneralisedPareto.LOWEST_SHAPE, fit.shape() + 1e-4 * (step % 3 - 1));
                int scaleStep = step / 3 - 1;
                assertThat(logLikelihood(excesses, nearShape, fit.scale() * (1 + 1e-4 * scaleStep)))
                        .isLessThanOrEqualTo(best);
            }
        }
    }

    /** The mean square of these is twice their squared mean, which puts the maximum at the exponential law. */
    @Test
    void passesThroughAShapeOfZero() {
        double[] excesses = {(12 + Math.sqrt(294)) / 5, 1, 1, 1, 1, 1, 1};
        double mean = StatUtils.mean(excesses);
        GeneralisedPareto fit = GeneralisedPareto.fit(excesses);
        assertThat(fit.shape()).isCloseTo(0, within(1e-9));
        assertThat(fit.exceededWith(0.01)).isCloseTo(mean * Math.log(100), within(1e-7));
        // At shape 0 the information tends to n·[[2, 1/scale], [1/scale, 1/scale²]].
        assertThat(new GeneralisedPareto(0, 2).standardErrors(ideal(0, 40_000)).orElseThrow())
                .containsExactly(new double[] {1 / 200.0, 2 * Math.sqrt(2) / 200}, within(5e-5));
    }

    @Test
    void givesNoStandardErrorsOnTheBound() {
        double[] uniform = ideal(-1, 100);
        GeneralisedPareto fit = GeneralisedPareto.fit(uniform);
        assertThat(fit.shape()).isEqualTo(-0.5);
        assertThat(fit.standardErrors(uniform)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 3000})
    void andersonDarlingIsItsDefinition(int count) {
        double[] excesses = ideal(0.1, count);
        double[] cdf = Arrays.stream(excesses)
                .map(y -> 1 - Math.pow(1 + 0.125 * y, -4))
                .sorted()
                .toArray();
        double sum = IntStream.range(0, count)
                .mapToDouble(i -> (2 * i + 1) * Math.log(cdf[i] * (1 - cdf[count - 1 - i])))
                .sum();
        assertThat(new GeneralisedPareto(0.25, 2).andersonDarling(excesses))
                .isCloseTo(-count - sum / count, within(1e-8));
    }
}
