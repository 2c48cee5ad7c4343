package org.quantail.commands.verdict;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quantail.commands.Text;
import org.quantail.commands.TextTable;

/**
 * A run as a risk manager reads it: the answer first, then the evidence.
 *
 * @param testSummaries what each test asks, by id
 * @param details whether to show every model, test and score, and not only what fits a screen
 * @param scoresChosen whether the user named the scores, and so wants to see them
 */
public record VerdictPage(
        List<Verdict> verdicts, Unit unit, Map<String, String> testSummaries, boolean details, boolean scoresChosen) {
    private static final int MOST_MODELS = 24;

    /** Returns the text. */
    public String render() {
        boolean compares =
                verdicts.stream().anyMatch(verdict -> verdict.models().size() > 1);
        if (verdicts.size() > 1 && !details) {
            return acrossSeries() + capitalBySeries() + Text.paragraph(rules() + " --details shows each series.");
        }
        return (verdicts.size() > 1 ? acrossSeries() : "")
                + verdicts.stream().map(this::series).collect(Collectors.joining("\n"))
                + (compares ? Text.paragraph(rankingKey()) : "")
                + (details || !compares ? testKey() : "");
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
        Summary summary = new Summary(verdicts);
        boolean compares = summary.size() > 1;
        TextTable table = compares
                ? new TextTable("Series", "Best that passes", "Best score", "Pass>", "Confidence set>", "Periods>")
                : new TextTable("Series", "Levels passed>", "Tests passed>", "Periods>");
        for (Verdict verdict : verdicts) {
            Answer answer = verdict.answer();
            Assessment only = verdict.models().get(0);
            String series = verdict.trial().series();
            String periods = Text.decimals(verdict.trial().periods(), 0);
            if (compares) {
                table.add(
                        series,
                        RankingTable.choice(answer),
                        answer.best().map(verdict::label).orElse("-"),
                        RankingTable.passing(answer),
                        RankingTable.inSet(answer),
                        periods);
            } else {
                table.add(
                        series,
                        only.levelsPassed(verdict.rules()).text(),
                        only.testsPassed().text(),
                        periods);
            }
        }
        return Text.paragraph(summary.text() + (verdicts.get(0).trial().inSample() ? " The test is in sample." : ""))
                + "\n" + (compares ? summary.table(mostModels()) + leftOut(summary.size()) + "\n" : "") + table + "\n";
    }

    private String capitalBySeries() {
        StringBuilder text = new StringBuilder();
        for (Verdict verdict : verdicts) {
            String table = new RankingTable(verdict, unit).capital(shown(verdict));
            text.append(table.isEmpty() ? "" : Text.paragraph(verdict.trial().series() + ":") + table);
        }
        return text.toString();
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
        Rules rules = verdicts.get(0).rules();
        return "Models are ranked by " + rules.score() + ". To pass is to pass " + rules.criteria()
                + " at every level.";
    }

    private String rankingKey() {
        Verdict any = verdicts.get(0);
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
        Rules rules = verdicts.get(0).rules();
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
