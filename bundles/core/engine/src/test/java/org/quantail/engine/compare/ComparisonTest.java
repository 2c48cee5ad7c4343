package org.quantail.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The Diebold-Mariano test and the Model Confidence Set: against other tools, and in size and power. */
class ComparisonTest {
    private static final double[] SHIFTS = {0, 0.1, 0.2, 0.25, 0.45, 0.9};
    private static final List<double[]> SIX = IntStream.range(0, SHIFTS.length)
            .mapToObj(ComparisonTest::penalties)
            .toList();

    /** Skewed and autocorrelated, from a generator that any tool can repeat. */
    private static double[] penalties(int model) {
        double[] draws = LongStream.iterate(12_345L * (model + 1), state -> state * 48_271 % Integer.MAX_VALUE)
                .skip(1)
                .limit(401)
                .mapToDouble(state -> -Math.log((double) state / Integer.MAX_VALUE))
                .toArray();
        return IntStream.range(0, 400)
                .mapToDouble(t -> SHIFTS[model] + (1 + model / 4.0) * (draws[t + 1] + 0.5 * draws[t] - 1.5))
                .toArray();
    }

    /** Pinball losses at 5% of normal returns, for a VaR that is off by a persistent error and by a bias. */
    private static List<double[]> pinball(long seed, double... biases) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] losses =
                IntStream.range(0, 1000).mapToDouble(t -> random.nextGaussian()).toArray();
        return Arrays.stream(biases)
                .mapToObj(bias -> {
                    double[] penalties = new double[losses.length];
                    double error = 0;
                    for (int t = 0; t < losses.length; t++) {
                        error = 0.8 * error + 0.12 * random.nextGaussian();
                        double excess = losses[t] - (1.645 + bias + error);
                        penalties[t] = ((excess > 0 ? 1 : 0) - 0.05) * excess;
                    }
                    return penalties;
                })
                .toList();
    }

    private static double share(int trials, Predicate<Long> event) {
        return LongStream.range(0, trials).boxed().filter(event).count() / (double) trials;
    }

    private static boolean differ(List<double[]> pair) {
        return DieboldMariano.of(pair.get(0), pair.get(1)).orElseThrow().pValue() < 0.05;
    }

    /** statsmodels 0.15: OLS on a constant, cov_type HAC, maxlags 7, use_correction and use_t. */
    @Test
    void dieboldMarianoAgreesWithARegression() {
        DieboldMariano near = DieboldMariano.of(SIX.get(1), SIX.get(0)).orElseThrow();
        DieboldMariano far = DieboldMariano.of(SIX.get(0), SIX.get(4)).orElseThrow();
        assertThat(new double[] {near.statistic(), near.pValue(), far.statistic(), far.pValue()})
                .containsExactly(
                        new double[] {2.617363443481839, 0.009198105216196305, -3.2964370285706037, 0.00106686968078464
                        },
                        within(1e-10));
    }

    /** arch 8.0: MCS with method R, the circular bootstrap, blocks of 7 and 40,000 resamples. */
    @Test
    void theConfidenceSetAgreesWithArchWithinSimulationError() {
        double[] expected = {1, 0.039525, 0.12985, 0.039525, 0.00835, 0};
        double[] found = ModelConfidenceSet.pValues(SIX, 1);
        for (int model = 0; model < expected.length; model++) {
            double error = Math.sqrt(expected[model] * (1 - expected[model]) * (1 / 5000.0 + 1 / 40_000.0));
            assertThat(found[model]).isCloseTo(expected[model], within(3 * error + 1 / 5000.0));
        }
    }

    @Test
    void dieboldMarianoHasItsSizeAndPower() {
        assertThat(share(2000, seed -> differ(pinball(seed, 0, 0)))).isBetween(0.035, 0.07);
        assertThat(share(200, seed -> differ(pinball(seed, 0, -0.5)))).isGreaterThan(0.9);
    }

    @Test
    void theConfidenceSetKeepsEqualModelsAndDropsAWorseOne() {
        assertThat(share(
                        400,
                        seed -> Arrays.stream(ModelConfidenceSet.pValues(pinball(seed, 0, 0, 0, 0), seed))
                                .anyMatch(p -> p < 0.1)))
                .isBetween(0.06, 0.15);
        assertThat(share(100, seed -> ModelConfidenceSet.pValues(pinball(seed, 0, 0, 0, -0.5), seed)[3] < 0.1))
                .isGreaterThan(0.9);
    }

    @Test
    void theConfidenceSetDependsOnTheSeedButNotOnOrderOrUnit() {
        double[] pValues = ModelConfidenceSet.pValues(SIX, 7);
        assertThat(ModelConfidenceSet.pValues(SIX, 8)).isNotEqualTo(pValues);
        double[] reversed = ModelConfidenceSet.pValues(
                IntStream.range(0, 6)
                        .mapToObj(i -> Arrays.stream(SIX.get(5 - i))
                                .map(penalty -> 1e6 * penalty)
                                .toArray())
                        .toList(),
                7);
        assertThat(IntStream.range(0, 6).mapToDouble(i -> reversed[5 - i]).toArray())
                .containsExactly(pValues);
    }

    @Test
    void twinsStayTogetherAndAModelThatIsAlwaysWorseLeaves() {
        double[] best = SIX.get(0);
        double[] worse = Arrays.stream(best).map(penalty -> penalty + 0.01).toArray();
        assertThat(ModelConfidenceSet.pValues(List.of(best, worse, best.clone()), 1))
                .containsExactly(1, 0, 1);
        assertThat(DieboldMariano.of(best, best)).isEmpty();
        assertThat(DieboldMariano.of(worse, best)).isEmpty();
    }
}
