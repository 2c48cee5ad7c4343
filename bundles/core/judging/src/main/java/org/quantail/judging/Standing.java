package org.quantail.judging;

import java.util.Optional;
import java.util.OptionalInt;
import org.quantail.api.result.Assessment;
import org.quantail.api.result.RankedModel;
import org.quantail.api.result.Specification;
import org.quantail.api.result.Tally;
import org.quantail.api.risk.Level;

/** One model's place in a recommendation. */
record Standing(Recommendation among, int model) implements RankedModel {
    private ModelAssessment assessment() {
        return among.verdict().assessments().get(model);
    }

    private ScoreOrder.Place place() {
        return among.order().places().get(model);
    }

    @Override
    public Specification specification() {
        return assessment().model();
    }

    @Override
    public OptionalInt rank() {
        return place().rank().stream().mapToInt(Integer::intValue).findFirst();
    }

    @Override
    public double score() {
        return place().score();
    }

    @Override
    public Optional<Boolean> passes() {
        return among.passes(model);
    }

    @Override
    public double pValueAgainstBest() {
        return place().pValueAgainstBest();
    }

    @Override
    public double confidenceSetPValue() {
        return place().setPValue();
    }

    @Override
    public Optional<Boolean> inConfidenceSet() {
        return among.inSet(model);
    }

    @Override
    public int failedRefits() {
        return assessment().failedRefits();
    }

    @Override
    public Tally levelsPassed() {
        return assessment().levelsPassed(among.verdict().rules());
    }

    @Override
    public Tally testsPassed() {
        return assessment().testsPassed();
    }

    @Override
    public Assessment at(Level level) {
        SeriesVerdict verdict = among.verdict();
        int index = verdict.indexOf(level);
        return new LevelAssessment(verdict, verdict.rules().levels().get(index), verdict.tested(model, index));
    }

    @Override
    public String toString() {
        return assessment().label();
    }
}
