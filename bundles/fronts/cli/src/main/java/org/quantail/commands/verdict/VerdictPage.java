package org.quantail.commands.verdict;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantail.commands.TextTable;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.Spool;
import org.quantail.support.text.Text;

/** A run as a risk manager reads it: the answer first, then the evidence. Of each series it keeps only the text. */
public final class VerdictPage {
    private static final int MOST_MODELS = 24;

    private final Unit unit;
    private final Map<String, String> testSummaries;
    private final boolean details;
    private final boolean scoresChosen;
    private final Summary summary = new Summary();
    // Which of these is shown is known only after the last series.
    private final List<List<String>> linesIfCompared = new Spool<>();
    private final List<List<String>> linesIfAlone = new Spool<>();
    private final List<String> evidence = new Spool<>();
    private boolean anyContest;

    /**
     * Starts with no series.
     *
     * @param testSummaries what each test asks, by id
     * @param details whether to show every model, test and score, and not only what fits a screen
     * @param scoresChosen whether the user named the scores, and so wants to see them
     */
    public VerdictPage(Unit unit, Map<String, String> testSummaries, boolean details, boolean scoresChosen) {
        this.unit = unit;
        this.testSummaries = testSummaries;
        this.details = details;
        this.scoresChosen = scoresChosen;
    }

    /** Adds a series. */
    public void add(Verdict verdict) {
        summary.add(verdict);
        anyContest |= verdict.models().size() > 1;
        Answer answer = verdict.answer();
        Assessment only = verdict.models().get(0);
        String series = verdict.trial().series();
        String periods = Text.decimals(verdict.trial().periods(), 0);
        linesIfCompared.add(List.of(
                series,
                RankingTable.choice(answer),
                answer.best().map(verdict::label).orElse("-"),
                RankingTable.passing(answer),
                RankingTable.inSet(answer),
                periods));
        linesIfAlone.add(List.of(
                series,
                only.levelsPassed(verdict.rules()).text(),
                only.testsPassed().text(),
                periods));
        evidence.add(details ? (evidence.isEmpty() ? "" : "\n") + series(verdict) : capital(verdict));
    }

    /** Returns each model's record over all series, as the JSON has it. */
    public Fields summary() {
        return summary.fields();
    }

    /** Returns the text, in parts. */
    public Stream<String> render() {
        if (summary.series() == 1) {
            return Stream.of(details ? evidence.get(0) : series(summary.first()), keys());
        }
        return Stream.concat(
                Stream.concat(Stream.of(acrossSeries()), evidence.stream()),
                Stream.of(details ? keys() : Text.paragraph(rules() + " --details shows each series.")));
    }

    private String keys() {
        return (anyContest ? Text.paragraph(rankingKey()) : "") + (details || !anyContest ? testKey() : "");
    }

    private int mostModels() {
        return details ? Integer.MAX_VALUE : MOST_MODELS;
    }

    private String leftOut(int models) {
        return models > mostModels()
                ? "... and " + Text.count(models - mostModels(), "more model") + ", which --details shows.\n"
                : "";
    }

    private String acrossSeries() {
        boolean compares = summary.size() > 1;
        TextTable table = compares
                ? new TextTable("Series", "Best that passes", "Best score", "Pass>", "Confidence set>", "Periods>")
                : new TextTable("Series", "Levels passed>", "Tests passed>", "Periods>");
        (compares ? linesIfCompared : linesIfAlone).forEach(table::add);
        return Text.paragraph(summary.text() + (summary.first().trial().inSample() ? " The test is in sample." : ""))
                + "\n" + (compares ? summary.table(mostModels()) + leftOut(summary.size()) + "\n" : "") + table + "\n";
    }

    private String capital(Verdict verdict) {
        String table = new RankingTable(verdict, unit).capital(shown(verdict));
        return table.isEmpty() ? "" : Text.paragraph(verdict.trial().series() + ":") + table;
    }

    private List<Integer> shown(Verdict verdict) {
        return verdict.answer().bestFirst().stream().limit(mostModels()).toList();
    }

    private String series(Verdict verdict) {
        RankingTable ranking = new RankingTable(verdict, unit);
        List<Integer> models = shown(verdict);
        StringBuilder text = new StringBuilder(Text.paragraph(
                        verdict.trial().series() + ": " + verdict.answer().text()) + "\n");
        if (models.size() > 1) {
            text.append(verdict.rules().levels().size() > 1 ? ranking.byLevel() + "\n" : "")
                    .append(ranking.byModel(models))
                    .append(leftOut(verdict.models().size()))
                    .append('\n')
                    .append(scoresChosen && !details ? ranking.scores(models) + "\n" : "");
        }
        text.append(ranking.capital(models));
        if (details || models.size() == 1) {
            models.forEach(model -> text.append(DetailsTable.of(verdict, model, unit, details || scoresChosen))
                    .append('\n'));
        }
        return text + Text.paragraph(verdict.trial().describe());
    }

    private String rules() {
        Rules rules = summary.first().rules();
        return "Models are ranked by " + rules.score() + ". To pass is to pass " + rules.criteria()
                + " at every level.";
    }

    private String rankingKey() {
        Verdict any = summary.first();
        Rules rules = any.rules();
        String graded = any.at(0, 0).tests().entrySet().stream()
                .filter(test -> test.getValue().grade().isPresent())
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" and "));
        return "Excess error: " + rules.score() + " above the best, over all levels. DM: Diebold-Mariano against"
                + " rank 1. +: in the Model Confidence Set. "
                + (new RankingTable(any, unit).showsExceedances()
                        ? "Under each level: exceedances (expected)"
                                + (graded.isEmpty() ? "" : ", " + graded + " grade")
                                + ", and c or i if coverage or independence fails. "
                        : "")
                + "VaR: its average, the cost in capital." + (details ? "" : " More: --details.");
    }

    private String testKey() {
        if (testSummaries.isEmpty()) {
            return "";
        }
        Rules rules = summary.first().rules();
        String key = Text.paragraph("*: the test rejects. -: it cannot be computed; the JSON says why."
                + deciding(" Coverage", rules.coverageTests()) + deciding(" Independence", rules.independenceTests())
                + (details ? "" : " --details explains each test, and shows every score."));
        TextTable tests = new TextTable("", "");
        testSummaries.forEach(tests::add);
        return details ? key + tests : key;
    }

    private static String deciding(String aspect, List<String> tests) {
        return tests.isEmpty() ? "" : aspect + " is decided by " + String.join(" and ", tests) + ".";
    }
}
