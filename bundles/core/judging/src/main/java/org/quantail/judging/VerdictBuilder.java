package org.quantail.judging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.quantail.engine.work.Workers;

/**
 * Gathers the models of one series, with their penalties, until its verdict can be reached.
 *
 * <p>Overall, a model is measured by its excess score: how far it is above the best, averaged over levels and sides.
 * That is a share of the best, which keeps the 5% level, whose scores are larger, from drowning out the 1% level. For a
 * logarithmic score, or one that is not positive, it is the plain difference.
 */
public final class VerdictBuilder {
    private final Rules rules;
    private final List<ModelAssessment> assessments = new ArrayList<>();
    private final List<List<Penalties>> penalties = new ArrayList<>();

    /** Starts with no model. */
    public VerdictBuilder(Rules rules) {
        this.rules = rules;
    }

    /** Adds a model, with its penalties at each level. */
    public void add(ModelAssessment assessment, List<Penalties> byLevel) {
        assessments.add(assessment);
        penalties.add(byLevel);
    }

    /** Ranks and compares the models, on the workers. */
    public SeriesVerdict verdict(TestPeriod period, OptionalDouble position, Workers workers) {
        int levels = rules.levels().size();
        double[] best = IntStream.range(0, levels)
                .mapToDouble(level -> Arrays.stream(scores(level))
                        .filter(Double::isFinite)
                        .min()
                        .orElse(Double.NaN))
                .toArray();
        boolean relative = Arrays.stream(best).allMatch(score -> score > 0)
                && penalties.stream().flatMap(List::stream).noneMatch(Penalties::logarithmic);
        List<Callable<ScoreOrder>> work = new ArrayList<>();
        IntStream.range(0, levels).forEach(level -> work.add(() -> atLevel(level)));
        work.add(() -> overall(best, relative));
        List<Workers.Task<ScoreOrder>> tasks =
                work.stream().map(workers::submit).toList();
        List<ScoreOrder> contests =
                tasks.stream().map(task -> task.await(VerdictBuilder::rethrow)).toList();
        return new SeriesVerdict(
                period,
                position,
                rules,
                List.copyOf(assessments),
                contests.subList(0, levels),
                contests.get(levels),
                relative);
    }

    private static ScoreOrder rethrow(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        throw new IllegalStateException("the models could not be compared: " + failure, failure);
    }

    private double[] scores(int level) {
        return assessments.stream()
                .mapToDouble(assessment -> assessment.levels().get(level).score(rules.score()))
                .toArray();
    }

    private ScoreOrder atLevel(int level) {
        return ScoreOrder.of(
                scores(level),
                penalties.stream().map(own -> own.get(level).byPeriod()).toList(),
                rules);
    }

    private ScoreOrder overall(double[] best, boolean relative) {
        double[] weights = Arrays.stream(best)
                .map(score -> 1 / (relative ? score : 1) / best.length)
                .toArray();
        double[] excess = new double[assessments.size()];
        for (int level = 0; level < best.length; level++) {
            double[] scores = scores(level);
            for (int model = 0; model < excess.length; model++) {
                excess[model] += weights[level] * (scores[model] - best[level]);
            }
        }
        return ScoreOrder.of(
                excess, penalties.stream().map(own -> blend(own, weights)).toList(), rules);
    }

    /** The mean of these penalties differs between models just as their excess scores do. */
    private static Optional<double[]> blend(List<Penalties> byLevel, double[] weights) {
        List<double[]> known =
                byLevel.stream().flatMap(level -> level.byPeriod().stream()).toList();
        if (known.size() < weights.length) {
            return Optional.empty();
        }
        double[] blended = new double[known.get(0).length];
        for (int level = 0; level < weights.length; level++) {
            for (int t = 0; t < blended.length; t++) {
                blended[t] += weights[level] * known.get(level)[t];
            }
        }
        return Optional.of(blended);
    }
}
