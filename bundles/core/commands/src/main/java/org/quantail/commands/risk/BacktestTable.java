package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.backtest.TestResult;
import org.quantail.commands.Text;
import org.quantail.commands.TextTable;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.Level;

/** A backtest as a risk manager reads it: the verdict, then one line for each model. */
final class BacktestTable {
    private final List<Level> levels;
    private final Judges judges;
    private final Optional<Position> position;
    private final boolean details;
    private final List<Supplier<String>> sections = new ArrayList<>();
    private final Set<String> graded = new HashSet<>();
    private boolean compares;

    BacktestTable(List<Level> levels, Judges judges, Optional<Position> position, boolean details) {
        this.levels = levels;
        this.judges = judges;
        this.position = position;
        this.details = details;
    }

    void add(Standings standings, Function<Job, String> estimation) {
        List<Assessment> ranked = standings.bestFirst();
        compares |= ranked.size() > 1;
        ranked.get(0)
                .levels()
                .get(0)
                .tests()
                .forEach((id, result) -> result.grade().ifPresent(grade -> graded.add(id)));
        sections.add(() -> Text.paragraph(verdict(standings, ranked)) + "\n"
                + (ranked.size() > 1 ? overview(standings, ranked) + "\n" : "")
                + (details || ranked.size() == 1 ? details(standings, ranked) + "\n" : "")
                + Text.paragraph(design(ranked, estimation)));
    }

    String render() {
        return sections.stream().map(Supplier::get).collect(Collectors.joining("\n")) + "\n" + legend();
    }

    private String verdict(Standings standings, List<Assessment> ranked) {
        Assessment best = ranked.get(0);
        String series = best.input().name() + ": ";
        if (ranked.size() == 1) {
            return series + best.cell().label() + " " + record(best) + ".";
        }
        Optional<Assessment> bestPassing = ranked.stream()
                .filter(assessment -> rejectedLevels(assessment).isEmpty())
                .findFirst();
        if (standings.overallRank(best).isEmpty()) {
            return series + ranked.size() + " models, not ranked.";
        }
        String others = rejectedLevels(best).isEmpty()
                ? ""
                : bestPassing
                        .map(passing -> " The best that passes every test is "
                                + passing.cell().label() + ".")
                        .orElse(" No model passes every test.");
        return series + best.cell().label() + " forecasts VaR best of the " + ranked.size() + " models. It "
                + record(best) + "." + others;
    }

    private String record(Assessment assessment) {
        List<String> rejected = rejectedLevels(assessment);
        if (!rejected.isEmpty()) {
            return "fails at " + String.join(" and at ", rejected);
        }
        return assessment.levels().stream().allMatch(at -> computed(at) == 0)
                ? "could not be tested"
                : "passes every test";
    }

    private List<String> rejectedLevels(Assessment assessment) {
        List<String> rejected = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            Assessment.AtLevel at = assessment.levels().get(i);
            if (!at.rejections().isEmpty()) {
                rejected.add(RiskOptions.label(levels.get(i)) + " (" + Text.count(at.exceedances(), "exceedance")
                        + " for " + expected(assessment, i) + " expected)");
            }
        }
        return rejected;
    }

    private String expected(Assessment assessment, int level) {
        return Text.decimals(assessment.periods() * levels.get(level).alpha(), 1)
                .replaceFirst("\\.0$", "");
    }

    private static long computed(Assessment.AtLevel at) {
        return at.tests().values().stream()
                .filter(result -> result.reason().isEmpty())
                .count();
    }

    private TextTable overview(Standings standings, List<Assessment> ranked) {
        int digits = ranked.stream()
                .flatMap(assessment -> assessment.levels().stream())
                .mapToInt(at -> String.valueOf(at.exceedances()).length())
                .max()
                .orElse(1);
        List<String> top = new ArrayList<>(List.of(">", "", "Excess>", "Tests>"));
        List<String> headings = new ArrayList<>(List.of("Rank", "Model", "error", "passed"));
        List<String> expected = new ArrayList<>(List.of("", "(expected)", "", ""));
        for (int i = 0; i < levels.size(); i++) {
            top.add(i == 0 ? "Exceedances" : "");
            headings.add(RiskOptions.label(levels.get(i)));
            expected.add(padded(expected(ranked.get(0), i), digits));
        }
        top.add("Avg. VaR>");
        headings.add(RiskOptions.label(levels.get(0)));
        TextTable table = new TextTable(top).add(headings).add(expected);
        for (Assessment assessment : ranked) {
            long computed = assessment.levels().stream()
                    .mapToLong(BacktestTable::computed)
                    .sum();
            long rejected = assessment.levels().stream()
                    .mapToLong(at -> at.rejections().size())
                    .sum();
            double excess = standings.excess(assessment);
            List<String> cells = new ArrayList<>(List.of(
                    standings.overallRank(assessment).map(String::valueOf).orElse("-"),
                    name(assessment),
                    Double.isFinite(excess) ? Text.decimals(100 * excess, 1) + "%" : "-",
                    (computed - rejected) + "/" + computed));
            for (Assessment.AtLevel at : assessment.levels()) {
                String grades = at.tests().values().stream()
                        .flatMap(result -> result.grade().stream())
                        .collect(Collectors.joining(" "));
                cells.add(padded(String.valueOf(at.exceedances()), digits)
                        + (at.rejections().isEmpty() ? "  " : "* ")
                        + grades);
            }
            cells.add(amount(0, assessment.levels().get(0).average().valueAtRisk()));
            table.add(cells);
        }
        return table;
    }

    private static String padded(String count, int width) {
        return " ".repeat(Math.max(0, width - count.length())) + count;
    }

    private static String name(Assessment assessment) {
        return assessment.cell().label()
                + (assessment.failedRefits() == 0
                        ? ""
                        : " (" + Text.count(assessment.failedRefits(), "failed refit") + ")");
    }

    private String amount(int level, double loss) {
        return position.map(known ->
                        Text.decimals(known.loss(levels.get(level).side(), loss), known.amount() < 100_000 ? 2 : 0))
                .orElse(Text.digits(loss, 3) + "%");
    }

    private String details(Standings standings, List<Assessment> ranked) {
        return ranked.stream()
                .map(assessment -> details(standings, assessment).toString())
                .collect(Collectors.joining("\n"));
    }

    private TextTable details(Standings standings, Assessment assessment) {
        TextTable table = new TextTable(Stream.concat(
                        Stream.of(name(assessment)), levels.stream().map(level -> RiskOptions.label(level) + ">"))
                .toList());
        BiConsumer<String, IntFunction<String>> line = (title, cell) -> table.add(Stream.concat(
                        Stream.of("  " + title),
                        IntStream.range(0, levels.size()).mapToObj(cell))
                .toList());
        List<Assessment.AtLevel> at = assessment.levels();
        line.accept("Exceedances", i -> String.valueOf(at.get(i).exceedances()));
        line.accept("Expected", i -> expected(assessment, i));
        line.accept("Average VaR", i -> amount(i, at.get(i).average().valueAtRisk()));
        line.accept("Average ES", i -> amount(i, at.get(i).average().expectedShortfall()));
        judges.tests()
                .forEach(test -> line.accept(
                        test.label(),
                        i -> cell(Objects.requireNonNull(at.get(i).tests().get(test.label())))));
        judges.scores()
                .forEach(score ->
                        line.accept(score.label(), i -> Text.digits(at.get(i).score(score.label()), 4)));
        if (standings.inGridOrder().size() > 1) {
            line.accept(
                    "Rank",
                    i -> standings.rank(assessment, i).map(String::valueOf).orElse("-"));
        }
        return table;
    }

    private static String cell(TestResult result) {
        double p = result.bestPValue().orElse(Double.NaN);
        return (result.rejected() ? "* " : "")
                + result.grade().orElse(Double.isNaN(p) ? "-" : p < 0.001 ? "p<0.001" : "p=" + Text.decimals(p, 3));
    }

    private static String design(List<Assessment> ranked, Function<Job, String> estimation) {
        Assessment any = ranked.get(0);
        return Text.count(any.periods(), any.job().horizon() + "-day forecast")
                + any.input().dates(any.firstDay(), any.endDay()) + ". "
                + ranked.stream()
                        .map(Assessment::job)
                        .filter(job -> job.model() != null)
                        .findFirst()
                        .map(estimation)
                        .orElse("");
    }

    private String legend() {
        TextTable legend = new TextTable(
                "Exceedances", "Times the loss was greater than VaR. 'long 1%' is the 99% VaR of a long position.");
        legend.add(
                "*",
                "Rejected by a test: too many, too few or clustered."
                        + (compares && !details ? " --details shows each test." : ""));
        judges.tests().stream()
                .filter(test -> !compares || details || graded.contains(test.label()))
                .forEach(test -> legend.add(test.label(), test.plugin().summary()));
        if (compares) {
            legend.add(
                    "Excess error",
                    "How far " + judges.ranking() + " is above the best, averaged over levels. It sets the rank.");
        }
        return legend.add(compares ? "Avg. VaR" : "Average VaR", "What the model costs in capital.")
                .toString();
    }
}
