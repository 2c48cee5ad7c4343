package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Risk;
import org.quantail.commands.Command;
import org.quantail.commands.Fields;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.Level;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.engine.forecast.Refit;
import org.quantail.engine.work.Workers;
import picocli.CommandLine;

/** Forecasts the period after the data. */
@CommandLine.Command(
        name = "forecast",
        description = "Forecast VaR and ES for the day after the last one.",
        footer = {
            "  quantail forecast prices.csv --position 1000000",
            "  quantail forecast prices.csv --model aparch --dist skewt --alpha 0.025 --side long",
            "  quantail forecast prices.csv --method parametric,hs:500 --horizon 10",
            "  quantail forecast prices.csv --load model.json"
        })
final class ForecastCommand implements Command {
    @CommandLine.Parameters(paramLabel = "FILE", arity = "1..*", description = "Daily prices. - is standard input.")
    private List<String> files = new ArrayList<>();

    @CommandLine.Mixin
    private DataOptions data;

    @CommandLine.Mixin
    private ModelOptions models;

    @CommandLine.Mixin
    private RiskOptions risk;

    @CommandLine.Option(
            names = "--window",
            paramLabel = "N",
            order = 30,
            description = "Estimate on the last N days. Default: all of them.")
    private @Nullable String window;

    @CommandLine.Option(
            names = "--next",
            paramLabel = "NAME=VALUE",
            split = ",",
            hideParamSyntax = true,
            order = 31,
            description = "The next day's value of each regressor that has no lag.")
    private List<String> next = new ArrayList<>();

    @CommandLine.Option(
            names = "--load",
            paramLabel = "FILE",
            order = 32,
            description = "Use the models that fit --save wrote to this file, and estimate nothing.")
    private @Nullable String load;

    @CommandLine.Mixin
    OutputOptions output;

    @Override
    public Report run(Invocation invocation) {
        Findings findings = new Findings(invocation);
        ForecastTable table = new ForecastTable(risk.levels(), risk.horizon(), risk.position());
        Plan plan = new Plan(risk, findings);
        try (Workers workers = models.workers(invocation.settings())) {
            if (load == null) {
                planFits(invocation, plan, findings);
            } else {
                planSaved(load, invocation, plan, workers, findings);
            }
            plan.run(workers, invocation.console(), outcome -> {
                record(outcome, plan, workers, findings);
                table.add(outcome);
            });
        }
        return findings.report(table::render);
    }

    private void planFits(Invocation invocation, Plan plan, Findings findings) {
        List<Combination> grid = new Grid(invocation, models).withMethods(risk.methods);
        int days = window == null ? Refit.EXPANDING : Window.parse(window, grid, findings);
        for (Input input : read(invocation, models.extensions, findings)) {
            if (days != Refit.EXPANDING && days > input.size()) {
                findings.warn(
                        input.name() + ": --window is shortened to the " + input.size() + " returns that there are.");
            }
            plan.add(input, grid, Refit.afterLastDay(input.size(), days));
        }
    }

    private void planSaved(String file, Invocation invocation, Plan plan, Workers workers, Findings findings) {
        if (models.any() || window != null) {
            throw new InputException("--load takes the models from " + file
                    + " and estimates nothing, so --window and the options for models cannot apply. Leave them out.");
        }
        SavedModels saved = new SavedModels(invocation, file);
        Grid grid = new Grid(invocation, models);
        for (Input input : read(invocation, saved.extensions(), findings)) {
            saved.plan(input, grid, risk.methods, plan, workers, findings);
        }
    }

    private List<Input> read(Invocation invocation, ExtensionOptions extensions, Findings findings) {
        return new InputReader(invocation, data, findings)
                .withRegressors(extensions.regressors(risk.horizon()), nextValues(extensions))
                .read(files);
    }

    private Map<String, Double> nextValues(ExtensionOptions extensions) {
        Map<String, Double> values = ModelOptions.assignments("--next", next);
        List<String> needed = extensions.sameDayColumns();
        if (!values.keySet().equals(Set.copyOf(needed))) {
            throw new InputException(
                    needed.isEmpty()
                            ? "--next gives values of regressors that have no lag, and there are none. Leave it out."
                            : "the forecast needs the next day's " + String.join(" and ", needed) + ". Add --next "
                                    + String.join("=VALUE,", needed) + "=VALUE, or use the day before, as in "
                                    + needed.get(0) + ":1.");
        }
        return values;
    }

    private void record(Plan.Outcome outcome, Plan plan, Workers workers, Findings findings) {
        Input input = outcome.input();
        Job job = outcome.job();
        Estimate estimate = outcome.whole().lastGood();
        ModelSpec spec = job.model();
        if (estimate != null && spec != null) {
            workers.submit(() -> estimate.warnings(spec))
                    .await(failure -> {
                        findings.failPartly(outcome.cell().explain(input, failure), failure);
                        return List.of();
                    })
                    .forEach(warning ->
                            findings.warn(input.name() + ": " + outcome.cell().label() + ": " + warning));
        }
        PeriodForecast forecast = outcome.own().periods().get(0);
        for (int i = 0; i < job.levels().size(); i++) {
            Level level = job.levels().get(i);
            Risk tail = forecast.risks().get(i);
            Fields fields = plan.fields(input, outcome.cell(), level)
                    .put("as_of", input.series().date(input.size() - 1))
                    .put("sigma", forecast.sigma())
                    .put("var", tail.valueAtRisk())
                    .put("es", tail.expectedShortfall());
            risk.position()
                    .ifPresent(position -> fields.put("position", position.amount())
                            .put("var_amount", position.loss(level.side(), tail.valueAtRisk()))
                            .put("es_amount", position.loss(level.side(), tail.expectedShortfall())));
            findings.add(fields.put("details", fields(forecast.details().get(i))), outcome.cell());
        }
    }

    private static Fields fields(List<Detail> details) {
        Fields fields = new Fields();
        details.forEach(detail -> fields.put(
                detail.name(), new Fields().put("estimate", detail.estimate()).put("se", detail.standardError())));
        return fields;
    }
}
