package org.quantail.commands.verdict;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.commands.TextTable;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** Each model's record over all series and levels. */
final class Summary {
    private final Map<String, Line> byLabel = new LinkedHashMap<>();
    private @Nullable Verdict firstVerdict;
    private int series;
    private int unjudged;

    /** One model's totals. {@code firsts} counts the series on which it has a rank, and on how many that is 1. */
    private record Line(String label, int series, int rankSum, Tally firsts, Tally inSet, Tally levels, Tally tests) {
        static Line of(Verdict verdict, int model) {
            Assessment assessment = verdict.models().get(model);
            Contest.Place place = verdict.place(model);
            return new Line(
                    assessment.label(),
                    1,
                    place.rank().orElse(0),
                    Tally.of(Stream.of(place.rank().map(rank -> rank == 1))),
                    Tally.of(Stream.of(place.inSet(verdict.rules()))),
                    assessment.levelsPassed(verdict.rules()),
                    assessment.testsPassed());
        }

        Line plus(Line other) {
            return new Line(
                    label,
                    series + other.series,
                    rankSum + other.rankSum,
                    firsts.plus(other.firsts),
                    inSet.plus(other.inSet),
                    levels.plus(other.levels),
                    tests.plus(other.tests));
        }

        double meanRank() {
            return (double) rankSum / firsts.of();
        }

        Fields fields() {
            return new Fields()
                    .put("label", label)
                    .put("series", series)
                    .put("mean_rank", meanRank())
                    .put("best", firsts.fields())
                    .put("in_confidence_set", inSet.fields())
                    .put("levels_passed", levels.fields())
                    .put("tests_passed", tests.fields());
        }
    }

    void add(Verdict verdict) {
        if (firstVerdict == null) {
            firstVerdict = verdict;
        }
        series++;
        unjudged += verdict.trial().periods() < Contest.FEWEST_PERIODS ? 1 : 0;
        for (int model = 0; model < verdict.models().size(); model++) {
            byLabel.merge(verdict.label(model), Line.of(verdict, model), Line::plus);
        }
    }

    /** Returns the only verdict that is kept whole. The rules are those of every series. */
    Verdict first() {
        return Objects.requireNonNull(firstVerdict);
    }

    int series() {
        return series;
    }

    /** A model must not come first by missing the series on which it would have done badly. */
    private List<Line> lines() {
        return byLabel.values().stream()
                .sorted(Comparator.comparingInt((Line line) -> -line.firsts().of())
                        .thenComparingDouble(Line::meanRank))
                .toList();
    }

    /** Returns the summary as the JSON has it. */
    Fields fields() {
        return new Fields()
                .put("text", text())
                .put("models", lines().stream().map(Line::fields).toList());
    }

    String text() {
        if (series < 2) {
            return series == 0 ? "No model could be tested." : first().answer().text();
        }
        String tooShort = "under " + Contest.FEWEST_PERIODS + " periods, too few to judge a model on.";
        if (unjudged == series) {
            return "Each of the " + unjudged + " series has " + tooShort;
        }
        return overAllSeries() + (unjudged == 0 ? "" : " This counts " + unjudged + " series with " + tooShort);
    }

    private String overAllSeries() {
        List<Line> lines = lines();
        Line first = lines.get(0);
        String over = "Over the " + series + " series, ";
        String record = first.levels().of() == 0
                ? "was not tested for coverage or independence"
                : "passes " + first().rules().criteria() + " at "
                        + first.levels().passed() + " of " + first.levels().of() + " levels";
        if (lines.size() == 1) {
            return over + first.label() + " " + record + ".";
        }
        String leader = first.firsts().of() == 0
                ? "no model is ranked."
                : first.label() + " has the best mean rank, " + Text.decimals(first.meanRank(), 1) + ". It " + record
                        + (first.inSet().of() == 0
                                ? ""
                                : ", and is in the confidence set of "
                                        + first.inSet().passed() + " series")
                        + ".";
        return over
                + leader
                + lines.stream()
                        .filter(line -> line.tests().of() > 0)
                        .max(Comparator.comparingDouble(line -> line.tests().share()))
                        .map(line -> " " + line.label() + " passes the largest share of tests, " + share(line) + ".")
                        .orElse("");
    }

    private static String share(Line line) {
        return line.tests().of() == 0 ? "-" : Text.decimals(100 * line.tests().share(), 0) + "%";
    }

    int size() {
        return byLabel.size();
    }

    TextTable table(int most) {
        TextTable table = new TextTable(
                "Model", "Mean rank>", "Best>", "In confidence set>", "Levels passed>", "Tests passed>", "Share>");
        lines().stream()
                .limit(most)
                .forEach(line -> table.add(
                        line.label(),
                        Text.decimals(line.meanRank(), 1),
                        line.firsts().text(),
                        line.inSet().text(),
                        line.levels().text(),
                        line.tests().text(),
                        share(line)));
        return table;
    }
}
