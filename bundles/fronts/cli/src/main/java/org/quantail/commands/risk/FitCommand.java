package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.backtest.TestResult;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.engine.work.Workers;
import org.quantail.support.rows.Fields;
import picocli.CommandLine;

/** Estimates models. */
@CommandLine.Command(
        name = "fit",
        description = "Estimate models by maximum likelihood, with standard errors and diagnostics.",
        footer = {
            "  quantail fit prices.csv",
            "  quantail fit prices.csv --model garch,gjr,egarch --dist normal,skewt",
            "  quantail fit prices.csv --mean arma --select bic",
            "  quantail fit prices.csv --model gjr --save model.json",
            "  quantail fit prices.csv --model sv --volatility volatility.csv",
            "  quantail fit returns.csv --returns percent --mean arma:1:0 --fix nu=6"
        })
final class FitCommand implements Command {
    @CommandLine.Parameters(paramLabel = "FILE", arity = "1..*", description = "Daily prices. - is standard input.")
    private List<String> files = new ArrayList<>();

    @CommandLine.Mixin
    private DataOptions data;

    @CommandLine.Mixin
    private ModelOptions models;

    @CommandLine.Mixin
    private OrderSelection selection;

    @CommandLine.Mixin
    private DiagnosticOptions tests;

    @CommandLine.Option(
            names = "--volatility",
            paramLabel = "FILE",
            order = 60,
            description = "Write each day's predicted, filtered and smoothed volatility as CSV.")
    private @Nullable String volatility;

    @CommandLine.Mixin
    private SaveOption save;

    @CommandLine.Mixin
    OutputOptions output;

    @Override
    public Report run(Invocation invocation) {
        Findings findings = new Findings(invocation);
        Grid grid = new Grid(invocation, models);
        List<List<Combination>> choices = selection.candidates(grid, invocation.lease());
        Diagnostics diagnostics = tests.resolve(invocation.lease());
        FitTable table = new FitTable(diagnostics, selection.criterion());
        save.check(invocation.console(), files);
        try (VolatilityFile daily =
                        volatility == null ? null : new VolatilityFile(invocation.console(), volatility, files);
                Workers workers = models.workers(invocation.settings());
                ProgressBar progress = new ProgressBar(invocation.console(), "fit")) {
            List<List<Supplier<List<Fitted>>>> bySeries = new ArrayList<>();
            for (Input input : new InputReader(invocation, data, findings)
                    .withRegressors(models.extensions.regressors(), Map.of())
                    .read(files)) {
                bySeries.add(choices.stream()
                        .map(candidates -> start(input, candidates, workers, findings, progress))
                        .toList());
            }
            Optional<FitRecords> kept = FitRecords.open(invocation.recording());
            for (List<Supplier<List<Fitted>>> pending : bySeries) {
                List<List<Fitted>> cells = pending.stream()
                        .map(Supplier::get)
                        .filter(tried -> !tried.isEmpty())
                        .toList();
                report(cells, diagnostics, new Panel(workers, findings), table);
                kept.ifPresent(
                        records -> cells.forEach(tried -> records.write(selection.best(tried), workers, findings)));
                if (daily != null) {
                    cells.forEach(tried -> addVolatilities(selection.best(tried), daily, workers, findings));
                }
            }
            if (daily != null) {
                daily.commit();
            }
        }
        save.write(invocation.console(), files, models.extensions);
        return findings.report(table::render);
    }

    private static void addVolatilities(Fitted fitted, VolatilityFile daily, Workers workers, Findings findings) {
        workers.submit(() -> Optional.of(fitted.fit().sample().volatilities()))
                .await(failure -> {
                    findings.failPartly(fitted.cell().explain(fitted.input(), failure), failure);
                    return Optional.empty();
                })
                .ifPresent(volatilities -> daily.add(fitted, volatilities));
    }

    /** Starts the fits of one cell's candidates, and returns what waits for those that succeed. */
    private static Supplier<List<Fitted>> start(
            Input input, List<Combination> candidates, Workers workers, Findings findings, ProgressBar progress) {
        progress.expect(candidates.size());
        List<Workers.Task<Optional<Fitted>>> tasks = candidates.stream()
                .map(cell -> workers.submit(() -> {
                    try {
                        return Optional.of(Fitted.of(input, cell));
                    } finally {
                        progress.step();
                    }
                }))
                .toList();
        return () -> IntStream.range(0, tasks.size())
                .boxed()
                .flatMap(i -> tasks
                        .get(i)
                        .await(failure -> {
                            findings.fail(
                                    candidates.get(i).fields(input.name()),
                                    candidates.get(i).explain(input, failure),
                                    failure);
                            return Optional.empty();
                        })
                        .stream())
                .toList();
    }

    private void report(List<List<Fitted>> cells, Diagnostics diagnostics, Panel panel, FitTable table) {
        List<Fitted> fits = cells.stream().map(selection::best).toList();
        List<Supplier<Map<String, TestResult>>> pending = fits.stream()
                .map(fitted -> diagnostics.start(
                        panel, "fits", test -> test.ofFit(fitted.fit().sample())))
                .toList();
        List<NestedPair> pairs = NestedPair.among(fits);
        List<FitTable.Entry> entries = new ArrayList<>();
        for (int i = 0; i < fits.size(); i++) {
            Fitted fitted = fits.get(i);
            List<Fitted> tried = cells.get(i);
            Map<String, TestResult> results = pending.get(i).get();
            Fields fields = fitted.fields()
                    .put("tests", TestResults.fields(results))
                    .put(
                            "nested",
                            pairs.stream()
                                    .filter(pair -> pair.larger().cell().equals(fitted.cell()))
                                    .map(FitCommand::fields)
                                    .toList());
            selection
                    .criterion()
                    .ifPresent(name -> fields.put(
                            "selection",
                            new Fields()
                                    .put("criterion", name)
                                    .put(
                                            "candidates",
                                            tried.stream()
                                                    .map(FitCommand::candidate)
                                                    .toList())));
            save.add(fitted);
            fitted.warn(panel.findings());
            panel.findings().add(fields, fitted.cell());
            entries.add(new FitTable.Entry(fitted, results, tried.size()));
        }
        table.add(entries, pairs);
    }

    private static Fields names(Fitted fitted) {
        Model model = fitted.model();
        return new Fields()
                .put("mean", model.mean().label())
                .put("model", model.volatility().label())
                .put("dist", model.distribution().label());
    }

    private static Fields fields(NestedPair pair) {
        TestResult test = pair.test();
        return names(pair.smaller())
                .put("statistic", test.statistic())
                .put("df", pair.degreesOfFreedom())
                .put("p_value", test.pValue());
    }

    private static Fields candidate(Fitted fitted) {
        return names(fitted)
                .put("converged", fitted.fit().estimate().converged())
                .put("aic", fitted.fit().aic())
                .put("bic", fitted.fit().bic());
    }
}
