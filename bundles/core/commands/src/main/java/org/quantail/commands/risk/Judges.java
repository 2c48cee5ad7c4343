package org.quantail.commands.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Risk;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Resolved;
import org.quantail.commands.Invocation;
import org.quantail.engine.forecast.Job;

/**
 * The backtests and scores of a run.
 *
 * @param ranking the id of the score that ranks
 */
record Judges(List<Resolved<Backtest>> tests, List<Resolved<Score>> scores, String ranking) {
    static Judges installed(Invocation invocation, Findings findings) {
        Lease lease = invocation.lease();
        String ranking = invocation.settings().get("backtest.ranking");
        if (!lease.ids(Kind.SCORE).contains(ranking)) {
            findings.warn("the score " + ranking
                    + " of the setting backtest.ranking is not installed, so nothing is ranked.");
        }
        return new Judges(
                lease.ids(Kind.BACKTEST).stream()
                        .map(id -> lease.resolve(Backtest.class, id))
                        .toList(),
                lease.ids(Kind.SCORE).stream()
                        .map(id -> lease.resolve(Score.class, id))
                        .toList(),
                ranking);
    }

    /** Starts the tests and scores on the workers, and returns what waits for them. One that fails leaves the others. */
    Supplier<Assessment> assess(Plan.Outcome outcome, Panel panel) {
        Job job = outcome.job();
        List<Supplier<Assessment.AtLevel>> levels = IntStream.range(
                        0, job.levels().size())
                .mapToObj(i -> assess(outcome.own().trackRecord(job, i), panel))
                .toList();
        // Only these are kept, so that the daily forecasts can be freed.
        Input input = outcome.input();
        Combination cell = outcome.cell();
        int periods = outcome.own().periods().size();
        int failedRefits = outcome.whole().failedRefits().size();
        return () -> new Assessment(
                input,
                cell,
                job,
                periods,
                failedRefits,
                levels.stream().map(Supplier::get).toList());
    }

    private Supplier<Assessment.AtLevel> assess(TrackRecord record, Panel panel) {
        int exceedances = record.exceedances();
        Risk average = new Risk(
                mean(record.valueAtRisk()),
                record.expectedShortfall().map(Judges::mean).orElse(Double.NaN));
        Supplier<Map<String, TestResult>> results =
                panel.start(tests, test -> test.test(record), TestResult::unavailable);
        Supplier<Map<String, Double>> values =
                panel.start(scores, score -> finite(score.score(record)), message -> Double.NaN);
        return () -> new Assessment.AtLevel(exceedances, average, results.get(), values.get());
    }

    private static double finite(OptionalDouble score) {
        if (score.isPresent() && !Double.isFinite(score.getAsDouble())) {
            throw new ArithmeticException("the score is " + score.getAsDouble());
        }
        return score.orElse(Double.NaN);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
