package org.quantail.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityModel;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.VarMethod;
import org.quantail.engine.Fixtures;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.work.Workers;

class JobRunnerTest {
    private static final int DAYS = 260;
    private static final int WINDOW = 100;
    private static final double[] RETURNS = Fixtures.noise(1, DAYS);

    /** Misbehaves when the window ends on chosen days, which it tells from a regressor that counts them. */
    private static final class Faulty extends Fixtures.Flat {
        private final IntPredicate badDay;
        private final String fault;

        Faulty(IntPredicate badDay, String fault) {
            this.badDay = badDay;
            this.fault = fault;
        }

        @Override
        public Likelihood criterion(Values values, Sample residuals, Innovation innovation) {
            if (!badDay.test((int) residuals.regressor("day")[residuals.size()])) {
                return super.criterion(values, residuals, innovation);
            }
            return switch (fault) {
                case "throws" -> throw new IllegalStateException("broken");
                case "NaN" -> () -> new double[] {Double.NaN};
                // The maximum is at a hundred times the true volatility.
                default ->
                    super.criterion(Values.of(Map.of("omega", values.get("omega") / 1e4)), residuals, innovation);
            };
        }
    }

    private static JobResult run(VolatilityModel model, List<VarMethod> methods, int interval, int threads) {
        Sample returns = Sample.of(RETURNS)
                .withRegressor(
                        "day", IntStream.rangeClosed(0, DAYS).asDoubleStream().toArray());
        ModelSpec spec = new ModelSpec(new Fixtures.Level(), model, Fixtures.NORMAL, Map.of());
        Job job = new Job(
                returns,
                spec,
                methods,
                Refit.rolling(DAYS, WINDOW, WINDOW, interval, 1),
                List.of(new Level(0.05, Side.LONG)),
                1,
                1);
        List<JobResult> results = new ArrayList<>();
        try (Workers workers = new Workers(threads, Duration.ofMinutes(1))) {
            new JobRunner(workers, () -> {}).run(List.of(job), (unused, result) -> results.add(result));
        }
        return results.get(0);
    }

    private static double sigmaOfWindowBefore(int day) {
        double mean = Arrays.stream(RETURNS, day - WINDOW, day).average().orElseThrow();
        return Math.sqrt(Arrays.stream(RETURNS, day - WINDOW, day)
                .map(r -> (r - mean) * (r - mean))
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void estimatesOnTheWindowBeforeEachRefit(int interval) {
        List<PeriodForecast> periods = run(new Fixtures.Flat(), List.of(Fixtures.DIRECT), interval, 2)
                .methods()
                .get(0)
                .periods();
        assertThat(periods).hasSize(DAYS - WINDOW);
        for (PeriodForecast period : periods) {
            assertThat(period.realised()).isEqualTo(RETURNS[period.day()]);
            assertThat(period.sigma())
                    .isCloseTo(sigmaOfWindowBefore(period.day() - (period.day() - WINDOW) % interval), within(1e-4));
        }
    }

    /** The failures cover the whole of the second block, and the start of the third. */
    @ParameterizedTest
    @ValueSource(strings = {"throws", "NaN", "wild"})
    void aFailedRefitKeepsTheLastGoodParameters(String fault) {
        IntPredicate bad = day -> day >= 145 && day < 205;
        JobResult result = run(new Faulty(bad, fault), List.of(Fixtures.DIRECT), 1, 2);
        assertThat(result.failedRefits())
                .extracting(JobResult.FailedRefit::day)
                .isEqualTo(IntStream.range(145, 205).boxed().toList());
        assertThat(result.methods().get(0).periods())
                .hasSize(DAYS - WINDOW)
                .allSatisfy(period -> assertThat(period.sigma())
                        .isCloseTo(sigmaOfWindowBefore(bad.test(period.day()) ? 144 : period.day()), within(1e-4)));
        assertThat(run(new Faulty(bad, fault), List.of(Fixtures.DIRECT), 1, 1).methods())
                .isEqualTo(result.methods());
    }

    /** The last refit forecasts 4 days. Its window has still moved by 26, which calls for a fresh search. */
    @Test
    void aShortLastRefitSearchesAsTheOthersDo() {
        assertThat(run(new Fixtures.Flat(), List.of(Fixtures.DIRECT), 26, 1).lastGood())
                .extracting(Estimate::daysSinceSearch)
                .isEqualTo(0);
    }

    @Test
    void aFailedFirstRefitUsesTheStartingValues() {
        JobResult result = run(new Faulty(day -> day == WINDOW, "throws"), List.of(Fixtures.DIRECT), 1, 2);
        assertThat(result.failedRefits()).hasSize(1);
        assertThat(result.methods().get(0).periods().get(0).sigma())
                .isCloseTo(sigmaOfWindowBefore(WINDOW) * Math.sqrt(0.5 * WINDOW / (WINDOW - 1)), within(1e-9));
    }

    @Test
    void aModelThatNeverFitsGivesNoForecasts() {
        assertThat(run(new Faulty(day -> true, "throws"), List.of(Fixtures.DIRECT), 1, 2)
                        .methods()
                        .get(0)
                        .failure())
                .hasMessage("broken");
    }

    @Test
    void aMethodThatGivesNaNFailsAlone() {
        class Broken extends Fixtures.Part implements VarMethod {
            @Override
            public boolean usesModel() {
                return true;
            }

            @Override
            public Forecaster fit(History history) {
                return today -> (side, alpha) -> new Risk(Double.NaN, 1);
            }
        }
        List<MethodResult> methods = run(new Fixtures.Flat(), List.of(new Broken(), Fixtures.DIRECT), 1, 2)
                .methods();
        assertThat(methods.get(0).failure()).hasMessageContaining("VaR NaN");
        assertThat(methods.get(1).periods()).hasSize(DAYS - WINDOW);
    }

    @Test
    void periodsOfSeveralDaysDoNotOverlap() {
        assertThat(Refit.rolling(135, 100, 50, 15, 10))
                .containsExactly(new Refit(50, 100, 100, 2), new Refit(70, 120, 120, 1));
    }
}
