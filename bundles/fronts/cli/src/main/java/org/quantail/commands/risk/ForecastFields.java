package org.quantail.commands.risk;

import java.util.List;
import java.util.Optional;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.work.Workers;
import org.quantail.support.rows.Fields;

/** The results of one combination's forecast for the period after a series. */
record ForecastFields(Input input, Combination cell, int horizon, Optional<Position> position) {
    Fields at(Level level, double sigma, Risk tail, List<Detail> details) {
        Fields fields = Plan.atLevel(cell.fields(input.name()), level, horizon)
                .put("as_of", input.series().date(input.size() - 1))
                .put("sigma", sigma)
                .put("var", tail.valueAtRisk())
                .put("es", tail.expectedShortfall());
        position.ifPresent(held -> fields.put("position", held.amount())
                .put("var_amount", held.loss(level.side(), tail.valueAtRisk()))
                .put("es_amount", held.loss(level.side(), tail.expectedShortfall())));
        Fields figures = new Fields();
        details.forEach(detail -> figures.put(
                detail.name(), new Fields().put("estimate", detail.estimate()).put("se", detail.standardError())));
        return fields.put("details", figures);
    }

    /** Passes on what a user should know of the estimate behind a forecast. */
    static void warnOfEstimate(Plan.Outcome outcome, Workers workers, Findings findings) {
        Input input = outcome.input();
        Estimate estimate = outcome.whole().lastGood();
        ModelSpec spec = outcome.job().model();
        if (estimate != null && spec != null) {
            workers.submit(() -> estimate.warnings(spec))
                    .await(failure -> {
                        findings.failPartly(outcome.cell().explain(input, failure), failure);
                        return List.of();
                    })
                    .forEach(warning ->
                            findings.warn(input.name() + ": " + outcome.cell().label() + ": " + warning));
        }
    }
}
