package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Level;
import org.quantail.commands.Report;
import org.quantail.commands.verdict.Assessment;
import org.quantail.commands.verdict.Capital;
import org.quantail.commands.verdict.Penalties;
import org.quantail.commands.verdict.Standings;
import org.quantail.commands.verdict.Trial;
import org.quantail.commands.verdict.Unit;
import org.quantail.commands.verdict.Verdict;
import org.quantail.commands.verdict.VerdictPage;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.Spool;

/** Judges forecasts, wherever they were made, one series after another. A settled series leaves the heap. */
final class Jury {
    private final Judges judges;
    private final JudgeOptions options;
    private final Panel panel;
    private final Optional<Position> position;
    private final List<Pending> pending = new ArrayList<>();
    private final List<Map<String, @Nullable Object>> verdicts = new Spool<>();
    private final VerdictPage page;

    /**
     * A model that is to be judged.
     *
     * @param identity gives the fields that open its result at a level
     * @param capital gives its charge from its tests at 1%, when the series is settled
     * @param receiver takes its finished results
     */
    record Entrant(
            String label,
            int failedRefits,
            IntFunction<Fields> identity,
            BiFunction<Level, Assessment.AtLevel, Capital> capital,
            Consumer<Fields> receiver) {}

    private record Pending(
            Trial trial,
            Entrant entrant,
            List<Supplier<Assessment.AtLevel>> levels,
            List<Supplier<Penalties>> penalties) {}

    /** Creates a jury whose table shows losses in a unit. */
    Jury(Judges judges, JudgeOptions options, Panel panel, Optional<Position> position, Unit unit) {
        this.judges = judges;
        this.options = options;
        this.panel = panel;
        this.position = position;
        this.page = new VerdictPage(unit, judges.testSummaries(), options.details, options.namesScores());
    }

    /** Starts to judge a model of the current series, from its forecasts at each level. */
    void add(Trial trial, Entrant entrant, List<TrackRecord> records) {
        pending.add(new Pending(
                trial,
                entrant,
                records.stream().map(record -> judges.assess(record, panel)).toList(),
                records.stream().map(record -> judges.penalties(record, panel)).toList()));
    }

    /** Reaches the verdict on the models that were added since the last one, and reports their results. */
    void settle() {
        if (pending.isEmpty()) {
            return;
        }
        Trial trial = pending.get(0).trial();
        Standings standings = new Standings(judges.rules());
        for (Pending model : pending) {
            standings.add(
                    assessment(model, trial),
                    model.penalties().stream().map(Supplier::get).toList());
        }
        Verdict verdict = standings.verdict(trial, panel.workers());
        for (int model = 0; model < pending.size(); model++) {
            Entrant entrant = pending.get(model).entrant();
            for (int level = 0; level < judges.rules().levels().size(); level++) {
                Fields result = result(entrant, trial, level, verdict.at(model, level));
                entrant.receiver().accept(verdict.describe(model, level, result));
            }
        }
        verdicts.add(verdict.fields().toMap());
        page.add(verdict);
        pending.clear();
    }

    private Assessment assessment(Pending model, Trial trial) {
        Entrant entrant = model.entrant();
        List<Assessment.AtLevel> levels = new ArrayList<>();
        for (Level level : judges.rules().levels()) {
            Assessment.AtLevel at = model.levels().get(levels.size()).get();
            if (options.capital && level.alpha() == Capital.VAR_ALPHA) {
                Capital capital = entrant.capital().apply(level, at);
                if (capital.reason() != null) {
                    String message = trial.series() + ": --capital gives no charge: " + capital.reason();
                    panel.findings().failPartly(message, new InputException(message));
                }
                at = at.with(capital);
            }
            levels.add(at);
        }
        return new Assessment(entrant.label(), entrant.failedRefits(), levels);
    }

    private Fields result(Entrant entrant, Trial trial, int index, Assessment.AtLevel at) {
        Level level = judges.rules().levels().get(index);
        Fields fields = entrant.identity()
                .apply(index)
                .put("n", trial.periods())
                .put("from", trial.from())
                .put("to", trial.to())
                .put("exceedances", at.exceedances())
                .put("expected_exceedances", trial.periods() * level.alpha())
                .put("failed_refits", entrant.failedRefits())
                .put("average_var", at.average().valueAtRisk())
                .put("average_es", at.average().expectedShortfall());
        position.ifPresent(held -> fields.put("position", held.amount())
                .put("average_var_amount", held.loss(level.side(), at.average().valueAtRisk()))
                .put("average_es_amount", held.loss(level.side(), at.average().expectedShortfall())));
        at.capital()
                .ifPresent(capital -> fields.put(
                        "capital", capital.fields(position.map(held -> loss -> held.loss(level.side(), loss)))));
        Fields scores = new Fields();
        at.scores().forEach(scores::put);
        return fields.put("tests", TestResults.fields(at.tests())).put("scores", scores);
    }

    boolean hasVerdicts() {
        return !verdicts.isEmpty();
    }

    Report report() {
        Findings findings = panel.findings();
        findings.section("verdicts", verdicts);
        findings.section("summary", page.summary());
        return findings.reportInParts(page::render);
    }
}
