package org.quantail.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.result.SimulateResult;
import org.quantail.api.result.Verdict;
import org.quantail.api.service.BacktestRequest;
import org.quantail.api.service.Data;
import org.quantail.api.service.DescribeRequest;
import org.quantail.api.service.EvaluateRequest;
import org.quantail.api.service.Quantail;
import org.quantail.api.service.Request;
import org.quantail.api.service.RiskService;
import org.quantail.api.service.SimulateRequest;

/**
 * Measures whether the advice pays: {@code Advice HOME EXPERIMENT ARGUMENT...}.
 *
 * <ul>
 *   <li>{@code members REFIT FILE...}: every mean of up to three candidates, on each file's last 2,500 days
 *   <li>{@code auto FILE...}: the standing forecast on those days, refitted daily
 *   <li>{@code errors COUNT}: the verdict on series that are simulated from a known model
 *   <li>{@code following FILE...}: what the recommendation loses over the next 500 days
 *   <li>{@code stability FILE...}: whether it changes with the refit interval
 * </ul>
 */
public final class Advice {
    private static final int LONG_TEST = 2500;
    private static final int TEST = 1000;
    private static final int NEXT = 500;
    private static final String USUAL = "garch t";
    private static final String STEADY = "gjr skewt";

    private final RiskService risk;

    private Advice(RiskService risk) {
        this.risk = risk;
    }

    /** Runs one experiment. */
    public static void main(String[] arguments) {
        List<String> rest = List.of(arguments).subList(2, arguments.length);
        try (Quantail quantail = Quantail.start(Path.of(arguments[0]))) {
            Advice advice = new Advice(quantail.risk());
            switch (arguments[1]) {
                case "members" -> advice.members(Integer.parseInt(rest.get(0)), files(rest.subList(1, rest.size())));
                case "auto" -> advice.auto(files(rest));
                case "errors" -> advice.errors(Integer.parseInt(rest.get(0)));
                case "following" -> advice.following(files(rest));
                case "stability" -> advice.stability(files(rest));
                default -> throw new IllegalArgumentException("There is no experiment " + arguments[1]);
            }
        }
    }

    private static List<Data> files(List<String> names) {
        return names.stream().map(name -> Data.file(Path.of(name))).toList();
    }

    private static BacktestRequest untested(Data prices) {
        return BacktestRequest.of(prices).tests("none").with("scores", "none");
    }

    /** The tests that do not decide take most of a verdict's time. */
    private static BacktestRequest judged(Data prices) {
        return untested(prices).tests("kupiec", "independence", "acerbi-szekely", "mcneil-frey");
    }

    private int longest(Data prices, int most) {
        return Math.min(
                most,
                risk.describe(DescribeRequest.of(prices).tests("none"))
                                .descriptions()
                                .get(0)
                                .days()
                                .count()
                        - TEST);
    }

    private static double exceedanceRatio(List<DailyForecasts> runs, List<String> labels) {
        return runs.stream()
                .map(run -> run.mean(labels, 0))
                .mapToDouble(record -> record.exceedances() / (record.alpha() * record.size()))
                .average()
                .orElseThrow();
    }

    private static double percentAbove(List<DailyForecasts> runs, List<String> labels, String against) {
        return 100
                * runs.stream()
                        .mapToDouble(run -> run.relativeLoss(
                                        labels,
                                        against,
                                        0,
                                        run.of(against).get(0).size())
                                - 1)
                        .average()
                        .orElseThrow();
    }

    private static void print(List<DailyForecasts> runs, List<String> labels) {
        System.out.printf(
                Locale.ROOT,
                "%+6.2f%% against %s, %+6.2f%% against %s, %.2f times the exceedances at long 1%%: %s%n",
                percentAbove(runs, labels, USUAL),
                USUAL,
                percentAbove(runs, labels, STEADY),
                STEADY,
                exceedanceRatio(runs, labels),
                String.join(" + ", labels));
    }

    private void members(int refit, List<Data> files) {
        List<DailyForecasts> runs = files.stream()
                .map(prices -> DailyForecasts.of(
                        risk,
                        untested(prices)
                                .models("garch", "gjr", "aparch", "egarch", "gas", "realgarch", "har")
                                .distributions("t", "skewt")
                                .methods("parametric", "fhs")
                                .testDays(longest(prices, LONG_TEST))
                                .refit(refit)))
                .toList();
        List<String> candidates = runs.get(0).byLabel().keySet().stream()
                .filter(label -> label.contains("skewt")
                        && runs.stream().allMatch(run -> run.byLabel().containsKey(label)))
                .toList();
        List<List<String>> sets = List.of(List.of());
        for (int size = 1; size <= 3; size++) {
            sets = sets.stream()
                    .flatMap(set -> candidates.stream()
                            .skip(set.isEmpty() ? 0 : candidates.indexOf(set.get(set.size() - 1)) + 1L)
                            .map(next ->
                                    Stream.concat(set.stream(), Stream.of(next)).toList()))
                    .toList();
            sets.stream()
                    .map(set -> Map.entry(set, percentAbove(runs, set, USUAL)))
                    .sorted(Map.Entry.comparingByValue())
                    .limit(12)
                    .forEach(best -> print(runs, best.getKey()));
            System.out.println();
        }
    }

    private void auto(List<Data> files) {
        List<DailyForecasts> runs = files.stream()
                .map(prices -> DailyForecasts.of(
                        risk,
                        untested(prices)
                                .models("auto", "garch", "gjr")
                                .distributions("t", "skewt")
                                .testDays(longest(prices, LONG_TEST))))
                .toList();
        List.of("auto", STEADY, USUAL).forEach(label -> print(runs, List.of(label)));
    }

    private void errors(int count) {
        SimulateResult.Paths paths = risk.simulate(SimulateRequest.of()
                        .models("gjr")
                        .distributions("t")
                        .fix("mu", 0.03)
                        .fix("omega", 0.02)
                        .fix("alpha1", 0.02)
                        .fix("gamma1", 0.12)
                        .fix("beta1", 0.9)
                        .fix("nu", 7)
                        .days(2 * TEST)
                        .paths(count))
                .simulations()
                .get(0);
        Map<String, Integer> counts = new TreeMap<>();
        for (int path = 0; path < count; path++) {
            DailyForecasts run = DailyForecasts.of(
                    risk,
                    judged(Data.series("simulated", paths.returns(path)))
                            .returns(Request.Returns.LOG_PERCENT)
                            .refit(50));
            Verdict verdict = run.result().verdicts().get(0);
            String choice = choice(verdict);
            Map.of(
                            "the true model fails",
                            verdict.models().stream()
                                    .anyMatch(model ->
                                            model.specification().label().equals("gjr t")
                                                    && !model.passes().orElse(false)),
                            "a normal model or hs is recommended",
                            choice.endsWith("normal") || choice.startsWith("hs"),
                            "auto is recommended",
                            choice.equals("auto"),
                            "nothing is recommended",
                            verdict.choice().isEmpty(),
                            "a VaR that is 25% too low is rejected at long 1% alone",
                            rejects(run.of("gjr t").subList(0, 1)),
                            "a VaR that is 25% too low is rejected at long 1% and 5%",
                            rejects(List.of(
                                    run.of("gjr t").get(0), run.of("gjr t").get(2))))
                    .forEach((event, happened) -> counts.merge(event, happened ? 1 : 0, Integer::sum));
        }
        counts.forEach((event, times) -> System.out.println(times + " of " + count + ": " + event));
    }

    private boolean rejects(List<TrackRecord> levels) {
        Map<String, double[]> columns =
                new HashMap<>(Map.of("pnl", levels.get(0).returns()));
        for (TrackRecord level : levels) {
            columns.put(
                    "var" + level.alpha(),
                    Arrays.stream(level.valueAtRisk())
                            .map(limit -> 0.75 * limit)
                            .toArray());
            columns.put(
                    "es" + level.alpha(),
                    Arrays.stream(level.expectedShortfall().orElseThrow())
                            .map(limit -> 0.75 * limit)
                            .toArray());
        }
        Function<String, String[]> named =
                prefix -> levels.stream().map(level -> prefix + level.alpha()).toArray(String[]::new);
        return !risk.evaluate(EvaluateRequest.of(Data.columns("low", List.of(), columns))
                        .pnl("pnl")
                        .valueAtRisk(named.apply("var"))
                        .expectedShortfall(named.apply("es"))
                        .alphas(levels.stream().mapToDouble(TrackRecord::alpha).toArray())
                        .tests("kupiec", "independence", "acerbi-szekely", "mcneil-frey")
                        .with("scores", "none"))
                .verdicts()
                .get(0)
                .models()
                .get(0)
                .passes()
                .orElse(true);
    }

    /** Where nothing is recommended, a reader would take the least bad. */
    private static String choice(Verdict verdict) {
        return verdict.choice()
                .or(verdict::leastBad)
                .map(model -> model.specification().label())
                .orElse("nothing");
    }

    private void following(List<Data> files) {
        List<Double> losses = new ArrayList<>();
        Map<String, Integer> choices = new TreeMap<>();
        for (Data prices : files) {
            DailyForecasts all = DailyForecasts.of(
                    risk,
                    untested(prices)
                            .testDays(longest(prices, Integer.MAX_VALUE))
                            .refit(20));
            for (int end = TEST; end + NEXT <= all.dates().size(); end += NEXT) {
                Verdict verdict = risk.backtest(
                                judged(prices).to(all.dates().get(end - 1)).refit(20))
                        .verdicts()
                        .get(0);
                choices.merge(
                        verdict.choice().isEmpty()
                                ? "none passes"
                                : choice(verdict).equals("auto") ? "auto" : "another",
                        1,
                        Integer::sum);
                losses.add(all.relativeLoss(List.of(choice(verdict)), STEADY, end, end + NEXT));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%+.2f%% against %s over %d periods: %s%n",
                100 * (losses.stream().mapToDouble(loss -> loss).average().orElseThrow() - 1),
                STEADY,
                losses.size(),
                choices);
    }

    private void stability(List<Data> files) {
        for (Data prices : files) {
            System.out.println(prices + ": "
                    + IntStream.of(1, 20)
                            .mapToObj(refit -> risk.backtest(judged(prices).refit(refit))
                                    .verdicts()
                                    .get(0))
                            .map(verdict -> choice(verdict) + (verdict.choice().isEmpty() ? " (least bad)" : ""))
                            .collect(Collectors.joining(" | ")));
        }
    }
}
