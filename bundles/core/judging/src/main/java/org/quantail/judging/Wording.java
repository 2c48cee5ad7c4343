package org.quantail.judging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quantail.api.result.Fault;
import org.quantail.support.text.Text;

/** A recommendation in sentences. */
final class Wording {
    /** With fewer expected exceedances, a score mostly rewards a low VaR, and tests have little power. */
    private static final int FEWEST_EXPECTED = 5;
    /** A gap is called clear only below this p-value. A set at 90% leaves out models on much less. */
    private static final double CLEAR = 0.01;

    private static final int MOST_NAMED = 3;

    private final Recommendation advice;
    private final SeriesVerdict verdict;
    private final ScoreOrder order;
    private final List<Integer> levels;

    Wording(Recommendation advice) {
        this.advice = advice;
        this.verdict = advice.verdict();
        this.order = advice.order();
        this.levels = advice.levels();
    }

    String text() {
        int count = verdict.assessments().size();
        int ranked = order.ranked().size();
        List<String> sentences = new ArrayList<>();
        if (count == 1) {
            sentences.add(verdict.label(0) + " " + record(0) + ".");
        } else if (verdict.periods() < ScoreOrder.FEWEST_PERIODS) {
            sentences.add("No model can be recommended on " + Text.count(verdict.periods(), "period") + ": that takes "
                    + ScoreOrder.FEWEST_PERIODS + ".");
        } else if (ranked == 0) {
            sentences.add("The " + count + " models are not ranked, because none has the score "
                    + verdict.rules().score() + "."
                    + (advice.isTested()
                            ? " Of them, " + advice.passingModels().size() + " pass " + criteria() + "."
                            : ""));
        } else {
            int best = advice.bestModel().orElseThrow();
            sentences.add(advice.chosenModel().map(choice -> use(choice, best)).orElseGet(() -> useNone(best)));
            sentences.add(separation());
            if (ranked < count) {
                sentences.add("Not ranked, for want of " + verdict.rules().score() + ": "
                        + Text.count(count - ranked, "model") + ".");
            }
        }
        sentences.add(caution());
        return String.join(" ", sentences).strip();
    }

    private String leads() {
        return " scores best of the " + Text.count(order.ranked().size(), "model");
    }

    private String use(int choice, int best) {
        String use = "Use " + verdict.label(choice) + ". ";
        if (advice.fault(choice).isPresent()) {
            return use + "It " + record(choice) + ". The model that would replace it scores worse.";
        }
        if (choice == best) {
            return use + "It" + leads() + ", and " + record(best) + "." + whyNotStanding(choice);
        }
        String leader = verdict.label(best) + leads() + ", but ";
        if (advice.isStanding(choice)) {
            return use + "It " + record(choice) + ". " + leader
                    + (advice.passes(best).orElse(true) ? "by no more than chance" : record(best)) + ".";
        }
        return use + "It is the best model that passes " + criteria()
                + (advice.passes(best).orElse(false)
                        ? " with no doubt of its ES. " + leader + "a test of its ES rejects it."
                        : ". " + leader + record(best) + ".")
                + (advice.isStanding(best) ? "" : whyNotStanding(choice));
    }

    private String whyNotStanding(int choice) {
        return order.ranked().stream()
                .filter(model -> model != choice && advice.isStanding(model))
                .findFirst()
                .map(model -> " " + verdict.label(model) + " "
                        + (advice.inSet(model).orElse(true) ? record(model) : "is outside the confidence set") + ".")
                .orElse("");
    }

    private String useNone(int best) {
        Optional<Integer> outside = advice.passingModels().stream().findFirst();
        String opening = !advice.isTested()
                ? ""
                : "No model " + (outside.isPresent() ? "in the confidence set " : "") + "passes " + criteria() + ". ";
        String fallback = advice.leastBadModel()
                .map(model -> "The least bad is " + verdict.label(model) + ", which " + record(model) + ".")
                .orElse(verdict.label(best) + leads() + ", but " + record(best) + ".");
        return opening
                + fallback
                + outside.map(model -> " " + verdict.label(model) + " passes, but scores "
                                + (setPValue(model) < CLEAR ? "clearly " : "") + "worse.")
                        .orElse("");
    }

    private double setPValue(int model) {
        return order.places().get(model).setPValue();
    }

    private String separation() {
        if (order.untested() != null) {
            return "The lead is not tested: " + order.untested() + ".";
        }
        List<Integer> members = advice.confidenceSet();
        String set = "the " + Text.percent(verdict.rules().confidence()) + " confidence set";
        if (members.size() > 1) {
            return "The data cannot tell the leaders apart: " + set + " holds "
                    + (members.size() == order.ranked().size() ? "all " : "") + members.size() + " models.";
        }
        int leader = members.get(0);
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
        List<String> faults = levels.stream()
                .map(level -> verdict.assessed(model, level))
                .filter(at -> at.fault().isPresent())
                .sorted(Comparator.comparing(at -> at.fault().orElseThrow() != Fault.UNSAFE))
                .map(this::fault)
                .toList();
        if (faults.isEmpty()) {
            return unrejected(model);
        }
        return (faults.size() > MOST_NAMED
                        ? "fails at " + faults.size() + " of " + levels.size() + " levels, such as " + faults.get(0)
                        : "fails at " + String.join(" and at ", faults))
                + (advice.fault(model).orElseThrow() == Fault.UNSAFE
                        ? ", and so is unsafe"
                        : ", and so is costly, though not unsafe");
    }

    private String unrejected(int model) {
        Rules rules = verdict.rules();
        if (rules.coverageTests().isEmpty() && rules.independenceTests().isEmpty()) {
            return "was not tested for coverage or independence";
        }
        if (verdict.periods() < ScoreOrder.FEWEST_PERIODS) {
            return "cannot be judged on " + Text.count(verdict.periods(), "period") + ": that takes "
                    + ScoreOrder.FEWEST_PERIODS;
        }
        return (advice.passes(model).isPresent() ? "passes " : "could not be tested for ") + criteria();
    }

    private String fault(LevelAssessment at) {
        List<String> faults = new ArrayList<>();
        if (!at.passesCoverage().orElse(true)) {
            faults.add(Text.count(at.exceedances(), "exceedance") + " for " + Text.expected(at.expectedExceedances())
                    + " expected");
        }
        if (!at.passesIndependence().orElse(true)) {
            // A joint test does not say which of the two is at fault.
            boolean joint =
                    verdict.rules().independenceTests().equals(verdict.rules().coverageTests());
            faults.add(
                    joint
                            ? "tested jointly with independence"
                            : faults.isEmpty() ? "exceedances not independent" : "not independent");
        }
        if (!at.passesShortfall().orElse(true)) {
            faults.add("ES too low");
        }
        return Text.level(at.level()) + " (" + String.join(", ", faults) + ")";
    }
}
