package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quantail.api.Plugin;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Resolved;
import org.quantail.commands.Invocation;
import org.quantail.commands.verdict.Assessment;
import org.quantail.commands.verdict.Penalties;
import org.quantail.commands.verdict.Rules;

/** The backtests and scores of a run, and the part that each has in the verdict. */
record Judges(List<Resolved<Backtest>> tests, List<Resolved<Score>> scores, Rules rules) {
    static Judges chosen(
            Invocation invocation, JudgeOptions options, List<Level> levels, long seed, Findings findings) {
        Lease lease = invocation.lease();
        List<Resolved<Backtest>> tests = resolve(lease, Backtest.class, options.tests);
        List<Resolved<Score>> scores = resolve(lease, Score.class, options.scores);
        String ranking = options.ranking != null
                ? options.ranking
                : invocation.settings().get("backtest.ranking");
        if (options.ranking == null && !lease.has(Kind.SCORE, ranking)) {
            findings.warn("the score " + ranking
                    + " of the setting backtest.ranking is not installed, so nothing is ranked.");
        } else if (scores.stream().noneMatch(score -> score.label().equals(ranking))) {
            scores.add(lease.resolve(Score.class, ranking));
        }
        List<String> preferred =
                List.of(invocation.settings().get("backtest.deciding").strip().split("\\s*,\\s*", -1));
        return new Judges(
                tests,
                scores,
                new Rules(
                        levels,
                        ranking,
                        deciding(tests, Aspect.COVERAGE, preferred),
                        deciding(tests, Aspect.INDEPENDENCE, preferred),
                        options.confidence(),
                        seed));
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

    /** A correct model would often fail one of many tests by chance, so the settings name the few that decide. */
    private static List<String> deciding(List<Resolved<Backtest>> tests, Aspect aspect, List<String> preferred) {
        List<Resolved<Backtest>> exact = examining(tests, aspect);
        List<Resolved<Backtest>> joint = examining(tests, Aspect.CONDITIONAL_COVERAGE);
        List<Resolved<Backtest>> named = Stream.concat(exact.stream(), joint.stream())
                .filter(test -> preferred.contains(test.provider().id()))
                .toList();
        return (!named.isEmpty() ? named : !exact.isEmpty() ? exact : joint)
                .stream().map(Resolved::label).toList();
    }

    private static List<Resolved<Backtest>> examining(List<Resolved<Backtest>> tests, Aspect aspect) {
        return tests.stream().filter(test -> test.plugin().aspect() == aspect).toList();
    }

    Map<String, String> testSummaries() {
        Map<String, String> summaries = new LinkedHashMap<>();
        tests.forEach(test -> summaries.put(test.label(), test.plugin().summary()));
        return summaries;
    }

    /** Starts the tests and scores on the workers, and returns what waits for them. One that fails leaves the others. */
    Supplier<Assessment.AtLevel> assess(TrackRecord given, Panel panel) {
        TrackRecord record = given.withSeed(rules.seed());
        int exceedances = record.exceedances();
        Risk average = new Risk(
                mean(record.valueAtRisk()),
                record.expectedShortfall().map(Judges::mean).orElse(Double.NaN));
        Supplier<Map<String, TestResult>> results =
                panel.start(tests, test -> test.test(record), TestResult::unavailable);
        Supplier<Map<String, Double>> values =
                panel.start(scores, score -> finite(score.score(record)), message -> Double.NaN);
        return () -> new Assessment.AtLevel(exceedances, average, results.get(), values.get(), Optional.empty());
    }

    /** Starts on the penalties of the score that ranks, and returns what waits for them. */
    Supplier<Penalties> penalties(TrackRecord record, Panel panel) {
        Supplier<Map<String, Penalties>> found = panel.start(
                scores.stream()
                        .filter(score -> score.label().equals(rules.score()))
                        .toList(),
                score -> RankingScore.penalties(score, record.withSeed(rules.seed())),
                message -> Penalties.NONE);
        return () -> found.get().getOrDefault(rules.score(), Penalties.NONE);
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
