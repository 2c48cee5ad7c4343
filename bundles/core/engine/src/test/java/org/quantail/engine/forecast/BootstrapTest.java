package org.quantail.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.VarMethod;
import org.quantail.engine.Fixtures;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.work.Workers;

class BootstrapTest {
    private static final int DAYS = 400;
    private static final ModelSpec SPEC =
            new ModelSpec(new Fixtures.Level(), new Fixtures.Flat(), Fixtures.NORMAL, Map.of());
    private static final Sample RETURNS = Sample.of(Fixtures.noise(1, 2 * DAYS));
    private static final Refit REFIT = Refit.afterLastDay(2 * DAYS, DAYS).get(0);

    private static double[] valuesAtRisk(VarMethod method, int threads, long seed) {
        Job job = new Job(RETURNS, SPEC, List.of(method), List.of(REFIT), List.of(new Level(0.01, Side.LONG)), 1, seed);
        Values estimates = new Estimator(SPEC, RETURNS.slice(DAYS, 2 * DAYS, 2 * DAYS))
                .estimate()
                .values();
        try (Workers workers = new Workers(threads, Duration.ofMinutes(1))) {
            return Bootstrap.draws(job, new SeriesResampler(SPEC, estimates, RETURNS, REFIT), 300, workers, () -> {})
                    .get(0)
                    .stream()
                    .mapToDouble(draw -> draw.periods().get(0).risks().get(0).valueAtRisk())
                    .toArray();
        }
    }

    @Test
    void theSpreadOfANormalValueAtRiskIsTheTextbooks() {
        // VaR = 2.326·s − m, where m has variance 1/n and s has 1/2n.
        assertThat(Math.sqrt(StatUtils.variance(valuesAtRisk(Fixtures.DIRECT, 2, 1))))
                .isCloseTo(Math.sqrt((1 + 2.326 * 2.326 / 2) / DAYS), withinPercentage(15));
    }

    @Test
    void theDigitsDependOnTheSeedAndNotOnTheThreads() {
        assertThat(valuesAtRisk(Fixtures.DIRECT, 1, 1))
                .isEqualTo(valuesAtRisk(Fixtures.DIRECT, 3, 1))
                .isNotEqualTo(valuesAtRisk(Fixtures.DIRECT, 1, 2));
    }

    @Test
    void aMethodEstimatesOnTheInventedPastAndForecastsFromTheActual() {
        assertThat(valuesAtRisk(new LastDay(false), 1, 1)).containsOnly(RETURNS.values()[2 * DAYS - 1]);
        assertThat(Arrays.stream(valuesAtRisk(new LastDay(true), 1, 1)).distinct())
                .hasSizeGreaterThan(100);
    }

    @Test
    void estimatesFromElsewhereAreNoticed() {
        Values own = new Estimator(SPEC, RETURNS.slice(DAYS, 2 * DAYS, 2 * DAYS))
                .estimate()
                .values();
        Values other = Values.of(Map.of("mu", own.get("mu") + 0.05, "omega", own.get("omega")));
        assertThat(new SeriesResampler(SPEC, own, RETURNS, REFIT).reproducesEstimates())
                .isTrue();
        assertThat(new SeriesResampler(SPEC, other, RETURNS, REFIT).reproducesEstimates())
                .isFalse();
    }

    /** Gives as VaR the last return that it saw, when it estimated or when it forecast. */
    private static final class LastDay extends Fixtures.Part implements VarMethod {
        private final boolean whenEstimating;

        LastDay(boolean whenEstimating) {
            this.whenEstimating = whenEstimating;
        }

        @Override
        public boolean usesModel() {
            return true;
        }

        @Override
        public Forecaster fit(History past) {
            return today -> (side, alpha) -> new Risk((whenEstimating ? past : today).latest(1)[0], 100);
        }
    }
}
