package org.quantail.commands.risk;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The order of the combinations on one series. Equal scores share a rank.
 *
 * <p>Overall, a combination is measured by its excess score: how far it is above the best, as a share of the best,
 * averaged over levels and sides. Shares keep the 5% level, whose scores are larger, from drowning out the 1% level.
 */
final class Standings {
    private final List<Assessment> assessments;
    private final String score;
    private final Map<String, Double> excess = new HashMap<>();

    Standings(List<Assessment> assessments, String score) {
        this.assessments = assessments;
        this.score = score;
        int levels = assessments.get(0).levels().size();
        for (int level = 0; level < levels; level++) {
            double best = scores(level).filter(Double::isFinite).min().orElse(Double.NaN);
            for (Assessment assessment : assessments) {
                double own = assessment.levels().get(level).score(score);
                excess.merge(
                        assessment.cell().label(),
                        own == best ? 0 : (own - best) / Math.abs(best) / levels,
                        Double::sum);
            }
        }
    }

    private DoubleStream scores(int level) {
        return assessments.stream()
                .mapToDouble(assessment -> assessment.levels().get(level).score(score));
    }

    List<Assessment> inGridOrder() {
        return assessments;
    }

    List<Assessment> bestFirst() {
        return assessments.stream()
                .sorted(Comparator.comparingDouble(this::excess))
                .toList();
    }

    double excess(Assessment assessment) {
        return excess.getOrDefault(assessment.cell().label(), Double.NaN);
    }

    Optional<Integer> rank(Assessment assessment, int level) {
        return rankAmong(assessment.levels().get(level).score(score), scores(level));
    }

    Optional<Integer> overallRank(Assessment assessment) {
        return rankAmong(excess(assessment), assessments.stream().mapToDouble(this::excess));
    }

    private static Optional<Integer> rankAmong(double own, DoubleStream all) {
        return Double.isNaN(own)
                ? Optional.empty()
                : Optional.of(1 + (int) all.filter(other -> other < own).count());
    }
}
