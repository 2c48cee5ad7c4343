package org.quantail.commands.verdict;

import java.util.List;
import java.util.stream.IntStream;
import org.quantail.api.risk.Level;
import org.quantail.engine.compare.ModelConfidenceSet;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** All that is kept of a series once its models are judged. Models are known by their position in the grid. */
public final class Verdict {
    private final Trial trial;
    private final Rules rules;
    private final List<Assessment> models;
    private final List<Contest> byLevel;
    private final Contest overall;
    private final boolean relative;

    Verdict(
            Trial trial,
            Rules rules,
            List<Assessment> models,
            List<Contest> byLevel,
            Contest overall,
            boolean relative) {
        this.trial = trial;
        this.rules = rules;
        this.models = models;
        this.byLevel = byLevel;
        this.overall = overall;
        this.relative = relative;
    }

    Trial trial() {
        return trial;
    }

    Rules rules() {
        return rules;
    }

    List<Assessment> models() {
        return models;
    }

    String label(int model) {
        return models.get(model).label();
    }

    /** Returns a model's name in a table, where failed refits must not go unseen. */
    String title(int model) {
        int failed = models.get(model).failedRefits();
        return label(model) + (failed == 0 ? "" : " (" + Text.count(failed, "failed refit") + ")");
    }

    /** Returns a model's tests and scores at a level. */
    public Assessment.AtLevel at(int model, int level) {
        return models.get(model).levels().get(level);
    }

    Answer answer() {
        return new Answer(
                this, overall, IntStream.range(0, byLevel.size()).boxed().toList());
    }

    Answer answer(int level) {
        return new Answer(this, byLevel.get(level), List.of(level));
    }

    Contest.Place place(int model) {
        return overall.places().get(model);
    }

    Contest.Place place(int model, int level) {
        return byLevel.get(level).places().get(model);
    }

    String excess(int model) {
        double excess = place(model).score();
        return relative && !Double.isNaN(excess) ? Text.decimals(100 * excess, 1) + "%" : Text.decimals(excess, 3);
    }

    /** Adds to a result what the verdict says of its model at its level. */
    public Fields describe(int model, int level, Fields result) {
        Assessment.AtLevel at = at(model, level);
        return byLevel.get(level)
                .describe(model, result, rules)
                .put("overall_rank", place(model).rank())
                .put("label", label(model))
                .put("passes", at.passes(rules))
                .put("passes_coverage", at.passes(rules.coverageTests()))
                .put("passes_independence", at.passes(rules.independenceTests()))
                .put("tests_passed", at.testsPassed().fields());
    }

    /** Returns the verdict as the JSON has it. */
    public Fields fields() {
        return answer().describe(new Fields().put("series", trial.series()))
                .put("n", trial.periods())
                .put("horizon", trial.horizon())
                .put("from", trial.from())
                .put("to", trial.to())
                .put("in_sample", trial.inSample())
                .put("design", trial.describe())
                .put("score", rules.score())
                .put("excess_is_share", relative)
                .put("coverage_tests", rules.coverageTests())
                .put("independence_tests", rules.independenceTests())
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
                        answer().bestFirst().stream().map(this::modelFields).toList());
    }

    private Fields levelFields(int position) {
        Level level = rules.levels().get(position);
        return answer(position)
                .describe(new Fields().put("alpha", level.alpha()).put("side", Rules.word(level.side())));
    }

    private Fields modelFields(int model) {
        Assessment assessment = models.get(model);
        Fields fields = new Fields()
                .put("label", label(model))
                .put("excess", place(model).score());
        return overall.describe(model, fields, rules)
                .put("passes", assessment.passes(rules))
                .put("levels_passed", assessment.levelsPassed(rules).fields())
                .put("tests_passed", assessment.testsPassed().fields());
    }
}
