package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.risk.Level;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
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
            "  quantail forecast prices.csv --load model.json",
            "  quantail forecast stocks.csv --weights book.csv --correlation dcc --trade trade.csv"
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
    private PortfolioOptions portfolio;

    @CommandLine.Mixin
    private WhatIfOptions whatIf;

    @CommandLine.Mixin
    OutputOptions output;

    @Override
    public Report run(Invocation invocation) {
        Findings findings = new Findings(invocation);
        Optional<PortfolioReader> book = portfolio.reader(invocation, data, models, files, findings);
        if (book.isPresent()) {
            return forecastBook(book.get(), invocation, findings);
        }
        whatIf.requireNone();
        ForecastTable table = new ForecastTable(risk.levels(), risk.horizon(), risk.position());
        Plan plan = new Plan(risk, findings);
        try (Workers workers = models.workers(invocation.settings())) {
            if (load == null) {
                planFits(invocation, plan, findings);
            } else {
                planSaved(load, invocation, plan, workers, findings);
            }
            plan.run(workers, invocation.console(), outcome -> {
                record(outcome, workers, findings);
                table.add(outcome);
            });
        }
        return findings.report(table::render);
    }

    private Report forecastBook(PortfolioReader reader, Invocation invocation, Findings findings) {
        if (load != null || !next.isEmpty()) {
            throw new InputException((load != null ? "--load" : "--next")
                    + " is for single series, and cannot be combined with --weights. Leave it out.");
        }
        List<Combination> grid = portfolio
                .grid(invocation, models, risk.methods)
                .orElseGet(() -> new Grid(invocation, models).withMethods(risk.methods));
        int days = window(grid, findings);
        whatIf.warnIfUnseen(output, findings);
        List<HeldBook> books = reader.read(risk.position(), whatIf.trade());
        try (Workers workers = models.workers(invocation.settings())) {
            return new PortfolioForecast(invocation, risk, grid, days, workers, findings).run(books, whatIf);
        }
    }

    private int window(List<Combination> grid, Findings findings) {
        return window == null ? Refit.EXPANDING : Window.parse(window, grid, findings);
    }

    private void planFits(Invocation invocation, Plan plan, Findings findings) {
        List<Combination> grid = new Grid(invocation, models).withMethods(risk.methods);
        int days = window(grid, findings);
        for (Input input : read(invocation, models.extensions, findings)) {
            plan.addForecast(input, grid, days);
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

    private void record(Plan.Outcome outcome, Workers workers, Findings findings) {
        ForecastFields.warnOfEstimate(outcome, workers, findings);
        ForecastFields fields = new ForecastFields(outcome.input(), outcome.cell(), risk.horizon(), risk.position());
        PeriodForecast forecast = outcome.own().periods().get(0);
        List<Level> levels = outcome.job().levels();
        for (int i = 0; i < levels.size(); i++) {
            findings.add(
                    fields.at(
                            levels.get(i),
                            forecast.sigma(),
                            forecast.risks().get(i),
                            forecast.details().get(i)),
                    outcome.cell());
        }
    }
}
