package org.quantail.judging;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.result.Fault;
import org.quantail.api.result.RankedModel;
import org.quantail.api.result.Ranking;
import org.quantail.api.result.Tally;
import org.quantail.support.rows.Fields;

/**
 * Which model to use for a series, at one level or at all of them.
 *
 * @param levels the positions of the levels that it speaks for
 */
record Recommendation(SeriesVerdict verdict, ScoreOrder order, List<Integer> levels) implements Ranking {

    @Override
    public Optional<RankedModel> choice() {
        return chosenModel().map(this::standing);
    }

    @Override
    public Optional<RankedModel> bestScoring() {
        return bestModel().map(this::standing);
    }

    @Override
    public List<RankedModel> models() {
        return bestFirst().stream().map(this::standing).toList();
    }

    @Override
    public Tally passing() {
        return isTested()
                ? new Tally(passingModels().size(), verdict.assessments().size())
                : Tallies.NONE;
    }

    @Override
    public Tally inConfidenceSet() {
        return order.untested() == null
                ? new Tally(confidenceSet().size(), order.ranked().size())
                : Tallies.NONE;
    }

    private RankedModel standing(int model) {
        return new Standing(this, model);
    }

    Optional<Integer> bestModel() {
        return order.ranked().stream().findFirst();
    }

    /**
     * Returns a model of the confidence set. Which of those that pass scores best is mostly chance, so the standing forecast
     * comes first, and any whose ES is in doubt last. If it is only costly, it gives way to none that scores worse.
     */
    Optional<Integer> chosenModel() {
        return contenders()
                .filter(model -> passes(model).orElse(false))
                .min(Comparator.comparing((Integer model) -> !isStanding(model))
                        .thenComparing(model -> assessment(model).hasDoubtfulShortfall(verdict.rules())))
                .map(passing -> contenders()
                        .takeWhile(model -> !model.equals(passing))
                        .filter(model -> isStanding(model) && fault(model).equals(Optional.of(Fault.COSTLY)))
                        .findFirst()
                        .orElse(passing));
    }

    /** Returns the contender to fall back on if each has failed: a costly one before an unsafe one, then the one that fails least. */
    Optional<Integer> leastBadModel() {
        if (chosenModel().isPresent() || verdict.assessments().size() < 2) {
            return Optional.empty();
        }
        return contenders()
                .filter(model -> fault(model).isPresent())
                .min(Comparator.comparing((Integer model) -> fault(model).orElseThrow() == Fault.UNSAFE)
                        .thenComparingLong(model -> levels.stream()
                                .filter(level ->
                                        verdict.assessed(model, level).fault().isPresent())
                                .count())
                        .thenComparing(model -> !isStanding(model)));
    }

    /** Returns the ranked models that are not outside the confidence set, best first. On a handful of periods there are none. */
    private Stream<Integer> contenders() {
        return order.ranked().stream()
                .filter(model -> verdict.periods() >= ScoreOrder.FEWEST_PERIODS
                        && inSet(model).orElse(true));
    }

    ModelAssessment assessment(int model) {
        return verdict.assessments().get(model);
    }

    boolean isStanding(int model) {
        return assessment(model).origin().standing();
    }

    /** A model that is unsafe at any level is unsafe. */
    Optional<Fault> fault(int model) {
        return levels.stream()
                .flatMap(level -> verdict.assessed(model, level).fault().stream())
                .min(Comparator.comparing(fault -> fault != Fault.UNSAFE));
    }

    @Override
    public Optional<RankedModel> leastBad() {
        return leastBadModel().map(this::standing);
    }

    /** Returns every model, best first, and those with no rank last. */
    List<Integer> bestFirst() {
        return Stream.concat(
                        order.ranked().stream(),
                        IntStream.range(0, verdict.assessments().size()).boxed())
                .distinct()
                .toList();
    }

    List<Integer> passingModels() {
        return those(model -> passes(model).orElse(false));
    }

    List<Integer> confidenceSet() {
        return those(model -> inSet(model).orElse(false));
    }

    Optional<Boolean> inSet(int model) {
        return order.places().get(model).inSet(verdict.rules());
    }

    boolean isTested() {
        return !those(model -> passes(model).isPresent()).isEmpty();
    }

    private List<Integer> those(Predicate<Integer> wanted) {
        return bestFirst().stream().filter(wanted).toList();
    }

    Optional<Boolean> passes(int model) {
        return levels.size() == 1
                ? verdict.assessed(model, levels.get(0)).passes()
                : verdict.assessments().get(model).passes(verdict.rules());
    }

    Fields describe(Fields fields) {
        return fields.put("text", text())
                .put("choice", chosenModel().map(verdict::label))
                .put(
                        "options",
                        chosenModel()
                                .flatMap(model -> assessment(model).origin().options()))
                .put("least_bad", leastBadModel().map(verdict::label))
                .put("best", bestModel().map(verdict::label))
                .put("passing", isTested() ? labels(passingModels()) : null)
                .put("confidence_set", order.untested() == null ? labels(confidenceSet()) : null);
    }

    private List<String> labels(List<Integer> models) {
        return models.stream().map(verdict::label).toList();
    }

    @Override
    public String text() {
        return new Wording(this).text();
    }
}
