package org.quantail.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.result.RankedModel;
import org.quantail.api.result.Ranking;
import org.quantail.api.result.Tally;
import org.quantail.api.risk.Level;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/**
 * Which model to use for a series, at one level or at all of them.
 *
 * @param levels the positions of the levels that it speaks for
 */
record Recommendation(SeriesVerdict verdict, ScoreOrder order, List<Integer> levels) implements Ranking {
    /** With fewer expected exceedances, a score mostly rewards a low VaR, and tests have little power. */
    private static final int FEWEST_EXPECTED = 5;

    /** A gap is called clear only below this p-value. A set at 90% leaves out models on much less. */
    private static final double CLEAR = 0.01;

    private static final int MOST_NAMED = 3;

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

    private Optional<Integer> bestModel() {
        return order.ranked().stream().findFirst();
    }

    /** Returns the best-ranked model that passes. On a handful of periods, any model would. */
    private Optional<Integer> chosenModel() {
        return order.ranked().stream()
                .filter(model -> verdict.period().periods() >= ScoreOrder.FEWEST_PERIODS)
                .filter(model -> passes(model).orElse(false))
                .findFirst();
    }

    /** Returns every model, best first, and those with no rank last. */
    List<Integer> bestFirst() {
        return Stream.concat(
                        order.ranked().stream(),
                        IntStream.range(0, verdict.assessments().size()).boxed())
                .distinct()
                .toList();
    }

    private List<Integer> passingModels() {
        return those(model -> passes(model).orElse(false));
    }

    private List<Integer> confidenceSet() {
        return those(model -> inSet(model).orElse(false));
    }

    Optional<Boolean> inSet(int model) {
        return order.places().get(model).inSet(verdict.rules());
    }

    private boolean isTested() {
        return !those(model -> passes(model).isPresent()).isEmpty();
    }

    private List<Integer> those(Predicate<Integer> wanted) {
        return bestFirst().stream().filter(wanted).toList();
    }

    Optional<Boolean> passes(int model) {
        return levels.size() == 1
                ? verdict.tested(model, levels.get(0)).passes(verdict.rules())
                : verdict.assessments().get(model).passes(verdict.rules());
    }

    Fields describe(Fields fields) {
        return fields.put("text", text())
                .put("choice", chosenModel().map(verdict::label))
                .put("best", bestModel().map(verdict::label))
                .put("passing", isTested() ? labels(passingModels()) : null)
                .put("confidence_set", order.untested() == null ? labels(confidenceSet()) : null);
    }

    private List<String> labels(List<Integer> models) {
        return models.stream().map(verdict::label).toList();
    }

    @Override
    public String text() {
        int count = verdict.assessments().size();
        int ranked = order.ranked().size();
        List<String> sentences = new ArrayList<>();
        if (count == 1) {
            sentences.add(verdict.label(0) + " " + record(0) + ".");
        } else if (verdict.period().periods() < ScoreOrder.FEWEST_PERIODS) {
            sentences.add("No model can be recommended on "
                    + Text.count(verdict.period().periods(), "period") + ": that takes " + ScoreOrder.FEWEST_PERIODS
                    + ".");
        } else if (ranked == 0) {
            sentences.add("The " + count + " models are not ranked, because none has the score "
                    + verdict.rules().score() + "."
                    + (isTested() ? " Of them, " + passingModels().size() + " pass " + criteria() + "." : ""));
        } else {
            sentences.add(recommendation(bestModel().orElseThrow()));
            sentences.add(separation());
            if (ranked < count) {
                sentences.add("Not ranked, for want of " + verdict.rules().score() + ": "
                        + Text.count(count - ranked, "model") + ".");
            }
        }
        sentences.add(caution());
        return String.join(" ", sentences).strip();
    }

    private String recommendation(int best) {
        String leads = " scores best of the " + Text.count(order.ranked().size(), "model");
        String leader = verdict.label(best) + leads + ", but " + record(best) + ".";
        if (chosenModel().isEmpty()) {
            return (isTested() && passingModels().isEmpty() ? "No model passes " + criteria() + ". " : "") + leader;
        }
        int choice = chosenModel().orElseThrow();
        if (choice == best) {
            return "Use " + verdict.label(best) + ". It" + leads + ", and " + record(best) + ".";
        }
        return inSet(choice).orElse(true)
                ? "Use " + verdict.label(choice) + ". It is the best model that passes " + criteria() + ". " + leader
                : leader + " The best model that passes " + criteria() + " is " + verdict.label(choice)
                        + ", which scores " + (setPValue(choice) < CLEAR ? "clearly " : "") + "worse.";
    }

    private double setPValue(int model) {
        return order.places().get(model).setPValue();
    }

    private String separation() {
        if (order.untested() != null) {
            return "The lead is not tested: " + order.untested() + ".";
        }
        int size = confidenceSet().size();
        String set = "the " + Text.percent(verdict.rules().confidence()) + " confidence set";
        if (size > 1) {
            return "The data cannot tell the leaders apart: " + set + " holds "
                    + (size == order.ranked().size() ? "all " : "") + size + " models.";
        }
        int leader = confidenceSet().get(0);
        double nearest = order.ranked().stream()
                .filter(model -> model != leader)
                .mapToDouble(this::setPValue)
                .max()
                .orElseThrow();
        return verdict.label(leader)
                + (nearest < CLEAR
                        ? " is clearly ahead: it is alone in " + set + "."
                        : " is alone in " + set + ", but its lead is not beyond doubt (p = " + Text.decimals(nearest, 2)
                                + ").");
    }

    private String caution() {
        double alpha = levels.stream()
                .mapToDouble(level -> verdict.rules().levels().get(level).alpha())
                .min()
                .orElseThrow();
        TestPeriod period = verdict.period();
        return (period.periods() * alpha < FEWEST_EXPECTED
                        ? "At " + Text.percent(alpha) + " the expected number of exceedances is only "
                                + period.expected(alpha) + ", so this is weak evidence. "
                        : "")
                + (period.inSample() ? "The test is in sample." : "");
    }

    private String criteria() {
        return verdict.rules().text() + (levels.size() > 1 ? " at every level" : "");
    }

    private String record(int model) {
        List<String> faults =
                levels.stream().flatMap(level -> fault(model, level).stream()).toList();
        if (faults.isEmpty()) {
            return unrejected(model);
        }
        return faults.size() > MOST_NAMED
                ? "fails at " + faults.size() + " of " + levels.size() + " levels, such as " + faults.get(0)
                : "fails at " + String.join(" and at ", faults);
    }

    private String unrejected(int model) {
        Rules rules = verdict.rules();
        int periods = verdict.period().periods();
        if (rules.coverageTests().isEmpty() && rules.independenceTests().isEmpty()) {
            return "was not tested for coverage or independence";
        }
        if (periods < ScoreOrder.FEWEST_PERIODS) {
            return "cannot be judged on " + Text.count(periods, "period") + ": that takes " + ScoreOrder.FEWEST_PERIODS;
        }
        return (passes(model).isPresent() ? "passes " : "could not be tested for ") + criteria();
    }

    private Optional<String> fault(int model, int position) {
        ModelAssessment.AtLevel at = verdict.tested(model, position);
        Level level = verdict.rules().levels().get(position);
        List<String> faults = new ArrayList<>();
        if (!at.passes(verdict.rules().coverageTests()).orElse(true)) {
            faults.add(Text.count(at.exceedances(), "exceedance") + " for "
                    + verdict.period().expected(level.alpha()) + " expected");
        }
        if (!at.passes(verdict.rules().independenceTests()).orElse(true)) {
            // A joint test does not say which of the two is at fault.
            boolean joint =
                    verdict.rules().independenceTests().equals(verdict.rules().coverageTests());
            faults.add(
                    joint
                            ? "tested jointly with independence"
                            : faults.isEmpty() ? "exceedances not independent" : "not independent");
        }
        return faults.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.level(level) + " (" + String.join(", ", faults) + ")");
    }
}
