package org.quantail.service.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.quantail.api.Plugin;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.model.Days;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.service.EvaluateRequest;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Resolved;
import org.quantail.judging.ModelAssessment;
import org.quantail.judging.Penalties;
import org.quantail.judging.RankingScore;
import org.quantail.judging.Rules;
import org.quantail.service.run.PluginCalls;
import org.quantail.service.run.Run;

/** The backtests and scores of a run, and the part that each has in the verdict. */
record TestBattery(List<Resolved<Backtest>> tests, List<Resolved<Score>> scores, Rules rules) {
    static TestBattery chosen(Run run, List<Level> levels) {
        Lease lease = run.lease();
        List<Resolved<Backtest>> tests = resolve(lease, Backtest.class, run.texts("tests"));
        List<Resolved<Score>> scores = resolve(lease, Score.class, run.texts("scores"));
        String ranking = run.request()
                .value("rank-by", String.class)
                .orElseGet(() -> run.settings().get("backtest.ranking"));
        if (!run.request().has("rank-by") && !lease.has(Kind.SCORE, ranking)) {
            run.results()
                    .warn("the score " + ranking
                            + " of the setting backtest.ranking is not installed, so nothing is ranked.");
        } else if (scores.stream().noneMatch(score -> score.label().equals(ranking))) {
            scores.add(lease.resolve(Score.class, ranking));
        }
        List<String> preferred =
                List.of(run.settings().get("backtest.deciding").strip().split("\\s*,\\s*", -1));
        List<Rules.Test> aspects = tests.stream()
                .map(test -> new Rules.Test(
                        test.provider().id(), test.label(), test.plugin().aspect()))
                .toList();
        return new TestBattery(
                tests,
                scores,
                new Rules(
                        levels,
                        ranking,
                        Rules.deciding(Aspect.COVERAGE, aspects, preferred),
                        Rules.deciding(Aspect.INDEPENDENCE, aspects, preferred),
                        run.request() instanceof EvaluateRequest
                                        && !run.request().has("es")
                                ? List.of()
                                : Rules.deciding(Aspect.EXPECTED_SHORTFALL, aspects, preferred),
                        run.request().value("mcs-confidence", Double.class).orElseThrow(),
                        run.seed()));
    }

    private static <P extends Plugin> List<Resolved<P>> resolve(Lease lease, Class<P> spi, List<String> named) {
        List<String> ids = named.isEmpty() || named.equals(List.of("all"))
                ? lease.ids(Kind.of(spi))
                : named.equals(List.of("none")) ? List.of() : named;
        return new ArrayList<>(ids.stream()
                .map(String::strip)
                .distinct()
                .map(id -> lease.resolve(spi, id))
                .toList());
    }

    /** Starts the tests and scores on the workers, and returns what waits for them. One that fails leaves the others. */
    Supplier<ModelAssessment.AtLevel> assess(
            TrackRecord given, Optional<Risk> averageShare, List<LocalDate> dates, PluginCalls calls) {
        TrackRecord record = given.withSeed(rules.seed());
        int exceedances = record.exceedances();
        Risk average = new Risk(
                mean(record.valueAtRisk()),
                record.expectedShortfall().map(TestBattery::mean).orElse(Double.NaN));
        Supplier<Map<String, TestResult>> results =
                calls.start(tests, test -> dated(test.test(record), dates), TestResult::unavailable);
        Supplier<Map<String, Double>> values =
                calls.start(scores, score -> finite(score.score(record)), message -> Double.NaN);
        return () -> new ModelAssessment.AtLevel(
                exceedances, average, averageShare, results.get(), values.get(), Optional.empty());
    }

    /** Starts on the penalties of the score that ranks, and returns what waits for them. */
    Supplier<Penalties> penalties(TrackRecord record, PluginCalls calls) {
        Supplier<Map<String, Penalties>> found = calls.start(
                scores.stream()
                        .filter(score -> score.label().equals(rules.score()))
                        .toList(),
                score -> RankingScore.penalties(score, record.withSeed(rules.seed())),
                message -> Penalties.NONE);
        return () -> found.get().getOrDefault(rules.score(), Penalties.NONE);
    }

    private static TestResult dated(TestResult result, List<LocalDate> dates) {
        return result.reason()
                .map(reason ->
                        Days.dated(reason, t -> t < dates.size() ? dates.get(t).toString() : "period " + (t + 1)))
                .filter(reason -> !result.reason().orElseThrow().equals(reason))
                .map(TestResult::unavailable)
                .orElse(result);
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
