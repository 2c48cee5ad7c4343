package org.quantail.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.quantail.api.InputException;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityModel;
import org.quantail.api.portfolio.CorrelationFit;
import org.quantail.api.portfolio.CorrelationModel;
import org.quantail.api.portfolio.Residuals;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.engine.Fixtures;
import org.quantail.engine.codec.BlockCodec;
import org.quantail.engine.compose.VarianceRegression;
import org.quantail.engine.compose.VolatilityInMean;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.holding.Valuation;
import org.quantail.engine.portfolio.JointModel;
import org.quantail.engine.portfolio.Portfolio;

/** A declared input, through windows, changes of unit, paths, extensions and the codec. */
class InputsTest {
    private static final int DAYS = 200;
    private static final int WINDOW = 100;
    private static final ModelSpec SPEC = spec(new Follower());

    /** σ² is scale times the last measure that there is, and a simulated day's measure is its squared residual. */
    private static final class Follower extends Fixtures.Part implements RecursiveVolatility {
        Follower() {
            super(Parameter.of("scale", 1, Range.above(0)));
        }

        @Override
        public List<ModelInput> inputs() {
            return List.of(ModelInput.MEASURE);
        }

        @Override
        public Recursion variance(Values values, Sample residuals, Innovation innovation) {
            double[] x = residuals.input(ModelInput.MEASURE);
            return new Recursion() {
                @Override
                public void advance(double[] variances, int from, int to) {
                    for (int t = from; t < to; t++) {
                        variances[t] = t == 0
                                ? values.get("scale") * residuals.meanSquare()
                                : x[t - 1] > 0 ? values.get("scale") * x[t - 1] : variances[t - 1];
                    }
                }

                @Override
                public IntConsumer inputSampler(double[] variances, RandomGenerator random) {
                    return day -> x[day] = Math.pow(residuals.values()[day], 2);
                }
            };
        }
    }

    private static ModelSpec spec(VolatilityModel model) {
        return new ModelSpec(new Fixtures.Level(), model, Fixtures.NORMAL, Map.of("mu", 0.0));
    }

    private static Sample sample() {
        return Sample.of(Fixtures.noise(1, DAYS))
                .withInput(
                        ModelInput.MEASURE,
                        Arrays.stream(Fixtures.noise(2, DAYS))
                                .map(u -> Math.exp(u / 2))
                                .toArray());
    }

    private static Block block(Sample returns, ModelSpec spec, JointModel joint) {
        return Block.cut(new Job(
                        returns,
                        spec,
                        List.of(Fixtures.DIRECT),
                        Refit.rolling(DAYS, WINDOW, WINDOW, 20, 1),
                        List.of(new Level(0.05, Side.LONG)),
                        1,
                        1,
                        null,
                        joint,
                        joint == null
                                ? Valuation.PLAIN
                                : new Valuation(joint.portfolio().holding(), 0)))
                .get(0);
    }

    private static double[] sigmas(JobResult result) {
        return result.methods().get(0).periods().stream()
                .mapToDouble(PeriodForecast::sigma)
                .toArray();
    }

    private static JobResult run(Sample returns) {
        return block(returns, SPEC, null).runAfter(null, () -> {});
    }

    @Test
    void eachWindowHasItsOwnDaysInputs() {
        double[] r = sample().values();
        double[] x = sample().input(ModelInput.MEASURE);
        double[] sigmas = sigmas(run(sample()));
        for (int day = WINDOW; day < DAYS; day++) {
            int start = (day - WINDOW) / 20 * 20;
            double sum = r[start]
                    * r[start]
                    / sample().slice(start, start + WINDOW, start + WINDOW).meanSquare();
            for (int t = start + 1; t < start + WINDOW; t++) {
                sum += r[t] * r[t] / x[t - 1];
            }
            assertThat(sigmas[day - WINDOW]).isCloseTo(Math.sqrt(sum / WINDOW * x[day - 1]), withinPercentage(0.02));
        }
    }

    @Test
    void inputsScaleWithTheReturns() {
        assertThat(Arrays.stream(sigmas(run(sample().times(0.01))))
                        .map(sigma -> 100 * sigma)
                        .toArray())
                .containsExactly(sigmas(run(sample())), within(1e-6));
    }

    @Test
    void aPathFollowsItsOwnInputsAndNotTheLaterRealOnes() {
        Sample span = sample().slice(0, WINDOW, DAYS);
        Values values = Values.of(Map.of("mu", 0.0, "scale", 1.0, "in_mean", 0.0));
        double first = Math.sqrt(span.input(ModelInput.MEASURE)[149]);
        for (ModelSpec spec : List.of(SPEC, spec(new VolatilityInMean(new Follower(), false)))) {
            FilteredModel model = new FilteredModel(spec, values, span);
            assertThat(model.on(150).paths(3, () -> 2, new SplittableRandom(1)).get())
                    .containsExactly(new double[] {2 * first, 4 * first, 8 * first}, within(1e-12));
            Simulation.Path path =
                    new Simulation(spec, values, sample(), 0).paths(1, 3, 1).get(0);
            assertThat(path.sigmas()[2]).isCloseTo(Math.abs(path.returns()[1]), within(1e-12));
        }
        assertThat(span.input(ModelInput.MEASURE)).isEqualTo(sample().input(ModelInput.MEASURE));
    }

    @Test
    void aWindowWithTooFewInputsKeepsTheEarlierEstimatesAndSaysWhy() {
        Sample returns = sample();
        Arrays.fill(returns.input(ModelInput.MEASURE), 90, DAYS, Double.NaN);
        assertThat(run(returns).failedRefits()).singleElement().satisfies(failed -> {
            assertThat(failed.day()).isEqualTo(180);
            assertThat(failed.cause()).hasMessageContaining("at least 15 days, and has that on 10 of 100");
        });
        assertThatThrownBy(() -> SPEC.validate(returns.slice(80, DAYS, DAYS)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("10 of 120");
    }

    @Test
    void aFactorOnTheVarianceIsTakenOutOfTheMeasure() {
        double[] dummy = new double[DAYS + 1];
        dummy[DAYS - 1] = 1;
        FilteredModel model = new FilteredModel(
                spec(new VarianceRegression(new Follower(), List.of("d"))),
                Values.of(Map.of("mu", 0.0, "scale", 1.0, "v_d", Math.log(4))),
                sample().withRegressor("d", dummy));
        assertThat(model.on(DAYS).nextReturn().variance())
                .isCloseTo(sample().input(ModelInput.MEASURE)[DAYS - 1] / 4, within(1e-12));
    }

    @Test
    void inputsReachAnotherProcess() {
        Block block = block(sample(), SPEC, null);
        assertThat(sigmas(sent(block).run().orElseThrow())).isEqualTo(sigmas(run(sample())));
    }

    @Test
    void soDoThoseOfABooksAssets() {
        Portfolio book = new Portfolio(
                List.of("a"),
                new double[] {1},
                new double[][] {sample().values()},
                List.of(Map.of(ModelInput.MEASURE, sample().input(ModelInput.MEASURE))));
        Block block = block(Sample.of(book.history()), null, new JointModel(book, SPEC, new Unused()));
        JointModel received = (JointModel) sent(block).block().job().joint();
        assertThat(received.portfolio().sample(0).input(ModelInput.MEASURE))
                .isEqualTo(sample().input(ModelInput.MEASURE));
    }

    private static BlockCodec.Order sent(Block block) {
        return BlockCodec.decode(
                BlockCodec.encode(new BlockCodec.Order(block, false, null)), BlockCodec.plugins(block.job()));
    }

    private static final class Unused extends Fixtures.Part implements CorrelationModel {
        @Override
        public CorrelationFit fit(Residuals window) {
            throw new AssertionError("the book is only sent");
        }
    }
}
