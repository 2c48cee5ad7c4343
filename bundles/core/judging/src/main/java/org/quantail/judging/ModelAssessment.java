package org.quantail.judging;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.result.Fault;
import org.quantail.api.result.Specification;
import org.quantail.api.result.Tally;
import org.quantail.api.risk.Risk;

/** The tests and scores of one model's forecasts for one series, at each level. It holds no daily data. */
public record ModelAssessment(Specification model, Origin origin, int failedRefits, List<AtLevel> levels) {
    /**
     * How its forecasts were made.
     *
     * @param members those that it combines, if it does
     * @param options what makes {@code forecast} use it; empty for forecasts that were made elsewhere
     * @param standing whether it is the forecast to stay with, unless there is evidence against it
     */
    public record Origin(List<Specification> members, Optional<String> options, boolean standing) {
        /** That of forecasts which were made elsewhere. */
        public static final Origin ELSEWHERE = new Origin(List.of(), Optional.empty(), false);
    }

    /** The tests and scores at one level, by id. A number that does not exist is NaN. A share is of the position's value. */
    public record AtLevel(
            int exceedances,
            Risk average,
            Optional<Risk> averageShare,
            Map<String, TestResult> tests,
            Map<String, Double> scores,
            Optional<Capital> capital) {
        /** Returns the same, with a capital charge. */
        public AtLevel with(Capital charge) {
            return new AtLevel(exceedances, average, averageShare, tests, scores, Optional.of(charge));
        }

        double score(String id) {
            return scores.getOrDefault(id, Double.NaN);
        }

        private Stream<TestResult> computed(List<String> ids) {
            return ids.stream()
                    .map(tests::get)
                    .filter(Objects::nonNull)
                    .filter(result -> result.reason().isEmpty());
        }

        /** Tells whether none of some tests has a p-value below a limit, if any could be computed. A grade decides for itself. */
        Optional<Boolean> passes(List<String> ids, double significance) {
            return computed(ids)
                    .map(result -> result.grade().isPresent()
                            ? !result.rejected()
                            : result.bestPValue().orElseThrow() >= significance)
                    .reduce(Boolean::logicalAnd);
        }

        /** ES can fail a model. But it often has too few exceedances to be tested, so it need not be to pass. */
        Optional<Boolean> passes(Rules rules, double significance) {
            return passes(rules.shortfallTests(), significance)
                    .filter(passes -> !passes)
                    .or(() -> all(Stream.of(rules.coverageTests(), rules.independenceTests())
                            .filter(ids -> !ids.isEmpty())
                            .map(ids -> passes(ids, significance))));
        }

        Tally testsPassed() {
            return Tallies.of(tests.keySet().stream()
                    .map(id -> computed(List.of(id)).findFirst().map(result -> !result.rejected())));
        }
    }

    String label() {
        return model.label();
    }

    /**
     * Returns the p-value below which one deciding test fails it. By Bonferroni's bound, all of them at all levels then fail a
     * correct model at most as often as the rules' error rate.
     */
    double significance(Rules rules) {
        return rules.errorRate()
                / Math.max(
                        1,
                        levels.stream()
                                .flatMap(at -> at.computed(rules.deciding()))
                                .count());
    }

    /** Says in which direction it fails at a level, if it does. */
    Optional<Fault> fault(int position, int periods, Rules rules) {
        AtLevel at = levels.get(position);
        double significance = significance(rules);
        if (at.passes(rules, significance).orElse(true)) {
            return Optional.empty();
        }
        List<String> others = rules.deciding().stream()
                .filter(id -> !rules.coverageTests().contains(id))
                .toList();
        boolean tooFew =
                at.exceedances() < periods * rules.levels().get(position).alpha();
        return Optional.of(tooFew && at.passes(others, significance).orElse(true) ? Fault.COSTLY : Fault.UNSAFE);
    }

    /** Tells whether any test of ES rejects it, even by the laxer standard of that test alone. */
    boolean hasDoubtfulShortfall(Rules rules) {
        return levels.stream()
                .flatMap(at -> at.computed(rules.shortfallTests()))
                .anyMatch(TestResult::rejected);
    }

    /** Tells whether it passes at every level, if that is known. */
    Optional<Boolean> passes(Rules rules) {
        return all(levels.stream().map(at -> at.passes(rules, significance(rules))));
    }

    Tally levelsPassed(Rules rules) {
        return Tallies.of(levels.stream().map(at -> at.passes(rules, significance(rules))));
    }

    Tally testsPassed() {
        return levels.stream().map(AtLevel::testsPassed).reduce(Tallies.NONE, Tallies::sum);
    }

    /** One failure fails, but a pass takes every outcome: what could not be tested has not passed. */
    private static Optional<Boolean> all(Stream<Optional<Boolean>> outcomes) {
        List<Optional<Boolean>> each = outcomes.toList();
        return each.contains(Optional.of(false))
                ? Optional.of(false)
                : each.isEmpty() || each.contains(Optional.<Boolean>empty()) ? Optional.empty() : Optional.of(true);
    }
}
