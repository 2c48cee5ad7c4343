package org.quantail.judging;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.quantail.api.result.Fault;
import org.quantail.api.result.RankedModel;
import org.quantail.api.result.Ranking;
import org.quantail.api.result.Tally;
import org.quantail.api.result.Verdict;
import org.quantail.api.risk.Level;
import org.quantail.engine.compare.ModelConfidenceSet;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/**
 * All that is kept of a series once its models are judged. Models are known by their position in the grid.
 *
 * @param position its value in money, if that is known
 */
public record SeriesVerdict(
        TestPeriod period,
        OptionalDouble position,
        Rules rules,
        List<ModelAssessment> assessments,
        List<ScoreOrder> byLevel,
        ScoreOrder overall,
        boolean excessIsShare)
        implements Verdict {
    String label(int model) {
        return assessments.get(model).label();
    }

    LevelAssessment assessed(int model, int level) {
        return new LevelAssessment(this, assessments.get(model), level);
    }

    /** A program may well compute a level as 1 − 0.99, which is not quite 0.01. */
    int indexOf(Level level) {
        List<Level> levels = rules.levels();
        return IntStream.range(0, levels.size())
                .filter(i -> levels.get(i).side() == level.side()
                        && Math.abs(levels.get(i).alpha() - level.alpha()) < 1e-12)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("The verdict has no " + level + ", but only " + levels));
    }

    ScoreOrder.Place place(int model) {
        return overall.places().get(model);
    }

    private Recommendation atAllLevels() {
        return new Recommendation(
                this, overall, IntStream.range(0, byLevel.size()).boxed().toList());
    }

    private Recommendation atLevel(int level) {
        return new Recommendation(this, byLevel.get(level), List.of(level));
    }

    @Override
    public Ranking at(Level level) {
        return atLevel(indexOf(level));
    }

    @Override
    public String text() {
        return atAllLevels().text();
    }

    @Override
    public Optional<RankedModel> choice() {
        return atAllLevels().choice();
    }

    @Override
    public Optional<RankedModel> bestScoring() {
        return atAllLevels().bestScoring();
    }

    @Override
    public Optional<RankedModel> leastBad() {
        return atAllLevels().leastBad();
    }

    @Override
    public List<RankedModel> models() {
        return atAllLevels().models();
    }

    @Override
    public Tally passing() {
        return atAllLevels().passing();
    }

    @Override
    public Tally inConfidenceSet() {
        return atAllLevels().inConfidenceSet();
    }

    @Override
    public String series() {
        return period.series();
    }

    @Override
    public int periods() {
        return period.periods();
    }

    @Override
    public Optional<LocalDate> from() {
        return period.from();
    }

    @Override
    public Optional<LocalDate> to() {
        return period.to();
    }

    @Override
    public boolean inSample() {
        return period.inSample();
    }

    @Override
    public String design() {
        return period.describe();
    }

    @Override
    public Criteria criteria() {
        return rules;
    }

    /** Adds to a result its model's figures at its level, and what the verdict says of them. */
    public Fields describe(int model, int level, Fields result) {
        LevelAssessment assessment = assessed(model, level);
        return byLevel.get(level)
                .describe(model, assessment.describe(result), rules)
                .put("overall_rank", place(model).rank())
                .put("label", label(model))
                .put("passes", assessment.passes())
                .put("passes_coverage", assessment.passesCoverage())
                .put("passes_independence", assessment.passesIndependence())
                .put("passes_es", assessment.passesShortfall())
                .put("fault", word(assessment.fault()))
                .put("tests_passed", assessments.get(model).levels().get(level).testsPassed());
    }

    /** Returns the verdict as the JSON has it. */
    public Fields fields() {
        return atAllLevels()
                .describe(new Fields().put("series", series()))
                .put("n", periods())
                .put("horizon", period.horizon())
                .put("from", from())
                .put("to", to())
                .put("in_sample", inSample())
                .put("design", design())
                .put("score", rules.score())
                .put("excess_is_share", excessIsShare)
                .put("coverage_tests", rules.coverageTests())
                .put("independence_tests", rules.independenceTests())
                .put("es_tests", rules.shortfallTests())
                .put("error_rate", rules.errorRate())
                .put("mcs_confidence", rules.confidence())
                .put("mcs_resamples", ModelConfidenceSet.RESAMPLES)
                .put("seed", rules.seed())
                .put(
                        "levels",
                        IntStream.range(0, byLevel.size())
                                .mapToObj(this::levelFields)
                                .toList())
                .put(
                        "models",
                        atAllLevels().bestFirst().stream()
                                .map(this::modelFields)
                                .toList());
    }

    private static Optional<String> word(Optional<Fault> fault) {
        return fault.map(kind -> kind.name().toLowerCase(Locale.ROOT));
    }

    private Fields levelFields(int position) {
        Level level = rules.levels().get(position);
        return atLevel(position)
                .describe(new Fields().put("alpha", level.alpha()).put("side", Text.side(level.side())));
    }

    private Fields modelFields(int model) {
        ModelAssessment assessment = assessments.get(model);
        Fields fields = new Fields()
                .put("label", label(model))
                .put("excess", place(model).score());
        return overall.describe(model, fields, rules)
                .put("passes", assessment.passes(rules))
                .put("fault", word(atAllLevels().fault(model)))
                .put("test_significance", assessment.significance(rules))
                .put("options", assessment.origin().options())
                .put("levels_passed", assessment.levelsPassed(rules))
                .put("tests_passed", assessment.testsPassed());
    }

    @Override
    public String toString() {
        return series() + ": " + text();
    }
}
