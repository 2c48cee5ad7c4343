package org.quantail.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.model.Days;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.engine.Fixtures;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.work.Workers;

/** A rolling run over a broken peg, with a model that no parameters can keep in proportion. */
class RunawayTest {
    private static final int BREAK = 210;

    /** A huge move multiplies the variance for good. */
    private static final class Touchy extends Fixtures.Flat {
        private final double factor;

        Touchy(double factor) {
            this.factor = factor;
        }

        @Override
        public boolean mayRunAway() {
            return true;
        }

        @Override
        public Recursion variance(Values values, Sample residuals, Innovation innovation) {
            double[] e = residuals.values();
            return (variances, from, to) -> {
                for (int t = from; t < to; t++) {
                    variances[t] = t == 0
                            ? values.get("omega")
                            : variances[t - 1] * (e[t - 1] > 100 * Math.sqrt(variances[0]) ? factor : 1);
                }
            };
        }
    }

    private static MethodResult run(double factor) {
        double[] returns =
                Arrays.stream(Fixtures.noise(1, 300)).map(z -> 0.05 * z).toArray();
        returns[BREAK] = 15;
        Job job = new Job(
                Sample.of(returns),
                new ModelSpec(new Fixtures.Level(), new Touchy(factor), Fixtures.NORMAL, Map.of()),
                List.of(Fixtures.DIRECT),
                Refit.rolling(returns.length, 200, 200, 100, 1),
                List.of(new Level(0.01, Side.LONG)),
                1,
                1);
        List<JobResult> results = new ArrayList<>();
        try (Workers workers = new Workers(1, Duration.ofMinutes(1))) {
            new JobRunner(workers, () -> {}).run(List.of(job), (unused, result) -> results.add(result));
        }
        assertThat(results.get(0).methods().get(0).failure()).isNull();
        return results.get(0).methods().get(0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e12, 1e-4, Double.NaN})
    void aWeightedAverageStandsInAndSaysSo(double factor) {
        MethodResult result = run(factor);
        assertThat(result.periods()).hasSize(100);
        assertThat(result.periods().get(BREAK - 200).sigma()).isCloseTo(0.05, within(0.01));
        assertThat(result.periods().get(BREAK + 1 - 200).sigma()).isCloseTo(15 * Math.sqrt(0.06), within(0.001));
        assertThat(result.warnings())
                .map(warning -> Days.dated(warning, day -> "<" + day + ">"))
                .singleElement()
                .asString()
                .contains("after <210>, and 89 times in all up to <298>", "stood in");
    }

    /** A volatility of 25 is under twice the last move, but its VaR is over three times the largest. */
    @Test
    void theTailsMustBeInProportionToo() {
        assertThat(run(250_000).periods().get(BREAK + 1 - 200).risks().get(0).valueAtRisk())
                .isBetween(5.0, 3 * 15.0);
    }

    /** A volatility of 10 suits the day after the move, but is soon far above that of any run of recent days. */
    @Test
    void anOldMoveDoesNotExcuseAHighForecast() {
        List<PeriodForecast> periods = run(40_000).periods();
        assertThat(periods.get(BREAK + 1 - 200).sigma()).isCloseTo(10, within(1.5));
        assertThat(periods.get(BREAK + 20 - 200).sigma()).isLessThan(3);
    }
}
