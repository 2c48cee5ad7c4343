package org.quantail.judging;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.result.BacktestResult;
import org.quantail.api.result.Tally;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** Each model's record over all series and levels. */
public final class AllSeries {
    private final Map<String, Line> byLabel = new LinkedHashMap<>();
    private @Nullable SeriesVerdict firstVerdict;
    private int series;
    private int unjudged;

    /** One model's totals. {@code firstPlaces} counts the series on which it has a rank, and on how many that is 1. */
    private record Line(
            String label,
            int series,
            int rankSum,
            Tally firstPlaces,
            Tally inConfidenceSet,
            Tally levelsPassed,
            Tally testsPassed)
            implements BacktestResult.Totals {
        static Line of(SeriesVerdict verdict, int model) {
            ModelAssessment assessment = verdict.assessments().get(model);
            ScoreOrder.Place place = verdict.place(model);
            return new Line(
                    assessment.label(),
                    1,
                    place.rank().orElse(0),
                    Tallies.of(Stream.of(place.rank().map(rank -> rank == 1))),
                    Tallies.of(Stream.of(place.inSet(verdict.rules()))),
                    assessment.levelsPassed(verdict.rules()),
                    assessment.testsPassed());
        }

        Line plus(Line other) {
            return new Line(
                    label,
                    series + other.series,
                    rankSum + other.rankSum,
                    Tallies.sum(firstPlaces, other.firstPlaces),
                    Tallies.sum(inConfidenceSet, other.inConfidenceSet),
                    Tallies.sum(levelsPassed, other.levelsPassed),
                    Tallies.sum(testsPassed, other.testsPassed));
        }

        @Override
        public double meanRank() {
            return (double) rankSum / firstPlaces.of();
        }

        Fields fields() {
            return new Fields()
                    .put("label", label)
                    .put("series", series)
                    .put("mean_rank", meanRank())
                    .put("best", firstPlaces)
                    .put("in_confidence_set", inConfidenceSet)
                    .put("levels_passed", levelsPassed)
                    .put("tests_passed", testsPassed);
        }
    }

    /** Adds a series. */
    public void add(SeriesVerdict verdict) {
        if (firstVerdict == null) {
            firstVerdict = verdict;
        }
        series++;
        unjudged += verdict.period().periods() < ScoreOrder.FEWEST_PERIODS ? 1 : 0;
        for (int model = 0; model < verdict.assessments().size(); model++) {
            byLabel.merge(verdict.label(model), Line.of(verdict, model), Line::plus);
        }
    }

    private SeriesVerdict first() {
        return Objects.requireNonNull(firstVerdict);
    }

    /** Returns each model's record, best first. */
    public List<BacktestResult.Totals> totals() {
        return List.copyOf(lines());
    }

    /** A model must not come first by missing the series on which it would have done badly. */
    private List<Line> lines() {
        return byLabel.values().stream()
                .sorted(Comparator.comparingInt(
                                (Line line) -> -line.firstPlaces().of())
                        .thenComparingDouble(Line::meanRank))
                .toList();
    }

    /** Returns the summary as the JSON has it. */
    public Fields fields() {
        return new Fields()
                .put("text", text())
                .put("models", lines().stream().map(Line::fields).toList());
    }

    /** Sums up in a sentence or two. */
    public String text() {
        if (series < 2) {
            return series == 0 ? "No model could be tested." : first().text();
        }
        String tooShort = "under " + ScoreOrder.FEWEST_PERIODS + " periods, too few to judge a model on.";
        if (unjudged == series) {
            return "Each of the " + unjudged + " series has " + tooShort;
        }
        return overAllSeries() + (unjudged == 0 ? "" : " This counts " + unjudged + " series with " + tooShort);
    }

    private String overAllSeries() {
        List<Line> lines = lines();
        Line first = lines.get(0);
        String over = "Over the " + series + " series, ";
        String record = first.levelsPassed().of() == 0
                ? "was not tested for coverage or independence"
                : "passes " + first().rules().text() + " at "
                        + first.levelsPassed().passed() + " of "
                        + first.levelsPassed().of() + " levels";
        if (lines.size() == 1) {
            return over + first.label() + " " + record + ".";
        }
        String leader = first.firstPlaces().of() == 0
                ? "no model is ranked."
                : first.label() + " has the best mean rank, " + Text.decimals(first.meanRank(), 1) + ". It " + record
                        + (first.inConfidenceSet().of() == 0
                                ? ""
                                : ", and is in the confidence set of "
                                        + first.inConfidenceSet().passed() + " series")
                        + ".";
        return over
                + leader
                + lines.stream()
                        .filter(line -> line.testsPassed().of() > 0)
                        .max(Comparator.comparingDouble(
                                line -> line.testsPassed().share()))
                        .map(line -> " " + line.label() + " passes the largest share of tests, " + share(line) + ".")
                        .orElse("");
    }

    private static String share(Line line) {
        return Text.decimals(100 * line.testsPassed().share(), 0) + "%";
    }
}
