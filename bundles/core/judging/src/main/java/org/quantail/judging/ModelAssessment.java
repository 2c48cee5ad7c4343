package org.quantail.judging;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.result.Specification;
import org.quantail.api.result.Tally;
import org.quantail.api.risk.Risk;

/** The tests and scores of one model's forecasts for one series, at each level. It holds no daily data. */
public record ModelAssessment(Specification model, int failedRefits, List<AtLevel> levels) {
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

        /** Tells whether none of some tests rejects, if any of them could be computed. */
        Optional<Boolean> passes(List<String> ids) {
            return ids.stream()
                    .map(tests::get)
                    .filter(Objects::nonNull)
                    .filter(result -> result.reason().isEmpty())
                    .map(result -> !result.rejected())
                    .reduce(Boolean::logicalAnd);
        }

        Optional<Boolean> passes(Rules rules) {
            return all(Stream.of(rules.coverageTests(), rules.independenceTests())
                    .filter(ids -> !ids.isEmpty())
                    .map(this::passes));
        }

        Tally testsPassed() {
            return Tallies.of(tests.keySet().stream().map(id -> passes(List.of(id))));
        }
    }

    String label() {
        return model.label();
    }

    /** Tells whether it passes at every level, if that is known. */
    Optional<Boolean> passes(Rules rules) {
        return all(levels.stream().map(at -> at.passes(rules)));
    }

    Tally levelsPassed(Rules rules) {
        return Tallies.of(levels.stream().map(at -> at.passes(rules)));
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
