package org.quantail.judging;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.compare.DieboldMariano;
import org.quantail.engine.compare.ModelConfidenceSet;
import org.quantail.support.rows.Fields;

/**
 * The models of a series in order of one score, with the tests of whether that order is more than chance.
 *
 * @param places one for each model, in the order of the grid
 * @param untested why there are no such tests, if there are none
 */
public record ScoreOrder(List<Place> places, @Nullable String untested) {
    /** With fewer periods, neither the bootstrap nor a long-run variance means much. */
    static final int FEWEST_PERIODS = 30;

    /**
     * One model's place. Equal scores share a rank, and a model with no score has none.
     *
     * @param setPValue NaN if there is none
     */
    public record Place(double score, Optional<Integer> rank, Optional<DieboldMariano> againstBest, double setPValue) {
        Optional<Boolean> inSet(Rules rules) {
            return Double.isNaN(setPValue) ? Optional.empty() : Optional.of(setPValue >= rules.threshold());
        }

        double pValueAgainstBest() {
            return againstBest.map(DieboldMariano::pValue).orElse(Double.NaN);
        }
    }

    static ScoreOrder of(double[] scores, List<Optional<double[]>> penalties, Rules rules) {
        List<Integer> ranked = order(scores);
        List<double[]> known =
                ranked.stream().flatMap(model -> penalties.get(model).stream()).toList();
        String untested = whyUntested(ranked.size(), known, rules);
        double[] setPValues = untested == null ? ModelConfidenceSet.pValues(known, rules.seed()) : new double[0];
        Place[] places = new Place[scores.length];
        Arrays.fill(places, new Place(Double.NaN, Optional.empty(), Optional.empty(), Double.NaN));
        int rank = 1;
        for (int i = 0; i < ranked.size(); i++) {
            double score = scores[ranked.get(i)];
            rank = i > 0 && score > scores[ranked.get(i - 1)] ? i + 1 : rank;
            places[ranked.get(i)] = new Place(
                    score,
                    Optional.of(rank),
                    untested == null ? DieboldMariano.of(known.get(i), known.get(0)) : Optional.empty(),
                    untested == null ? setPValues[i] : Double.NaN);
        }
        return new ScoreOrder(List.of(places), untested);
    }

    private static @Nullable String whyUntested(int ranked, List<double[]> penalties, Rules rules) {
        if (ranked < 2) {
            return "there is no second model to compare";
        }
        if (penalties.size() < ranked) {
            return rules.score() + " is not a mean of penalties that the true forecast minimises";
        }
        return penalties.get(0).length < FEWEST_PERIODS ? "there are fewer than " + FEWEST_PERIODS + " periods" : null;
    }

    private static List<Integer> order(double[] scores) {
        return IntStream.range(0, scores.length)
                .filter(model -> !Double.isNaN(scores[model]))
                .boxed()
                .sorted(Comparator.comparingDouble(model -> scores[model]))
                .toList();
    }

    /** Returns the models that have a rank, best first. */
    List<Integer> ranked() {
        return order(places.stream().mapToDouble(Place::score).toArray());
    }

    /** Adds a model's rank and its tests to a result. */
    Fields describe(int model, Fields fields, Rules rules) {
        Place place = places.get(model);
        Fields againstBest = new Fields()
                .put("statistic", place.againstBest().map(DieboldMariano::statistic))
                .put("p_value", place.pValueAgainstBest());
        Fields set = new Fields().put("p_value", place.setPValue()).put("included", place.inSet(rules));
        String reason = place.rank().isEmpty() ? "it has no score to rank by" : untested;
        if (reason != null) {
            againstBest.put("reason", reason);
            set.put("reason", reason);
        } else if (place.againstBest().isEmpty()) {
            againstBest.put(
                    "reason",
                    place.rank().orElseThrow() == 1
                            ? "it has the best score"
                            : "its penalties differ from the best model's by the same amount in every period");
        }
        return fields.put("rank", place.rank())
                .put("diebold_mariano", againstBest)
                .put("mcs", set);
    }
}
