package org.quantail.judging;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.quantail.api.result.Assessment;
import org.quantail.api.result.Fault;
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
    public Optional<Fault> fault() {
        return among.fault(model);
    }

    @Override
    public List<Specification> members() {
        return assessment().origin().members();
    }

    @Override
    public Optional<String> forecastOptions() {
        return assessment().origin().options();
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
        return among.verdict().assessed(model, among.verdict().indexOf(level));
    }

    @Override
    public String toString() {
        return assessment().label();
    }
}
