package org.quantail.commands.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.commands.TextTable;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Simulation;
import org.quantail.engine.work.Workers;
import org.quantail.series.ReadOptions;
import org.quantail.series.Summary;
import org.quantail.support.text.Text;
import picocli.CommandLine;

/** Draws paths of returns. */
@CommandLine.Command(
        name = "simulate",
        description = {
            "Simulate returns from a fitted or fixed model.",
            "With a file, the model is fitted and the paths carry on from its last day. Without one, --fix must give every parameter."
        },
        footer = {
            "  quantail simulate prices.csv --model gjr --days 10 --paths 1000",
            "  quantail simulate --fix mu=0,omega=0.02,alpha1=0.1,beta1=0.88,nu=6 --days 2000 --format csv"
        })
final class SimulateCommand implements Command {
    private static final int MOST_ROWS = 1_000_000;

    @CommandLine.Parameters(paramLabel = "FILE", arity = "0..1", description = "Daily prices. - is standard input.")
    private @Nullable String file;

    @CommandLine.Mixin
    private DataOptions data;

    @CommandLine.Mixin
    private ModelOptions models;

    @CommandLine.Option(
            names = "--days",
            paramLabel = "N",
            order = 30,
            description = "The length of each path. Default: 250.")
    private Integer days = 250;

    @CommandLine.Option(names = "--paths", paramLabel = "N", order = 31, description = "How many paths. Default: 1.")
    private Integer paths = 1;

    @CommandLine.Option(names = "--seed", paramLabel = "N", order = 79, description = "Default: 1.")
    private Long seed = 1L;

    @CommandLine.Mixin
    OutputOptions output;

    private record Drawn(List<Simulation.Path> paths, Consumer<Findings> warnings) {}

    @Override
    public Report run(Invocation invocation) {
        Findings findings = new Findings(invocation);
        models.extensions.requireNoRegressors("simulate");
        List<Combination> grid = new Grid(invocation, models).models();
        if (file == null && !(data.columns().isEmpty() && data.readOptions().equals(ReadOptions.DEFAULTS))) {
            throw new InputException(
                    "the options that read a file cannot apply without one. Name a file, or leave them out.");
        }
        List<Input> inputs =
                file == null ? List.of(Input.NONE) : new InputReader(invocation, data, findings).read(List.of(file));
        if ((double) Limits.within("--days", days, 1, MOST_ROWS)
                        * Limits.within("--paths", paths, 1, MOST_ROWS)
                        * grid.size()
                        * inputs.size()
                > MOST_ROWS) {
            throw new InputException("that would be more than " + Text.count(MOST_ROWS, "simulated day")
                    + " in all. Lower --days or --paths, or run again with another --seed.");
        }
        TextTable table = new TextTable(
                "Series", "Model", "Mean>", "SD>", "Ex. kurtosis>", "Worst day>", "Sum: 5%>", "median>", "95%>");
        try (Workers workers = models.workers(invocation.settings())) {
            for (Input input : inputs) {
                for (Combination cell : grid) {
                    workers.submit(() -> Optional.of(draw(input, cell)))
                            .await(failure -> {
                                findings.fail(cell.fields(input.name()), cell.explain(input, failure), failure);
                                return Optional.empty();
                            })
                            .ifPresent(drawn -> record(input, cell, drawn, findings, table));
                }
            }
        }
        return findings.report(() -> Text.count(paths, "path") + " of " + Text.count(days, "day")
                + ", in percent log returns. --format csv gives every day.\n\n" + table);
    }

    private Drawn draw(Input input, Combination cell) {
        ModelSpec spec = Objects.requireNonNull(cell.model()).spec();
        if (file == null) {
            spec.plugins().forEach(Workers::enter);
            Simulation simulation = Simulation.unconditional(spec);
            Optional<String> warning = Estimate.persistenceWarning(spec, simulation.parameters());
            return new Drawn(
                    simulation.paths(paths, days, seed),
                    findings -> warning.ifPresent(text -> findings.warn(cell.label() + ": " + text)));
        }
        Fitted fitted = Fitted.of(input, cell);
        return new Drawn(
                new Simulation(spec, fitted.fit().estimate().values(), input.sample(), 0).paths(paths, days, seed),
                fitted::warn);
    }

    private void record(Input input, Combination cell, Drawn drawn, Findings findings, TextTable table) {
        drawn.warnings().accept(findings);
        for (int path = 0; path < paths; path++) {
            Simulation.Path one = drawn.paths().get(path);
            for (int day = 0; day < days; day++) {
                findings.add(cell.fields(input.name())
                        .put("path", path + 1)
                        .put("day", day + 1)
                        .put("return", one.returns()[day])
                        .put("sigma", one.sigmas()[day]));
            }
        }
        Summary all = Summary.of(drawn.paths().stream()
                .flatMapToDouble(path -> Arrays.stream(path.returns()))
                .toArray());
        double[] sums = drawn.paths().stream()
                .mapToDouble(path -> Arrays.stream(path.returns()).sum())
                .sorted()
                .toArray();
        DoubleFunction<String> sum = share ->
                paths < 20 && share != 0.5 ? "-" : Text.decimals(sums[(int) Math.round(share * (paths - 1))], 2);
        table.add(
                input.name(),
                cell.label(),
                Text.decimals(all.mean(), 4),
                Text.decimals(all.standardDeviation(), 4),
                Text.decimals(all.excessKurtosis(), 2),
                Text.decimals(all.min(), 2),
                sum.apply(0.05),
                sum.apply(0.5),
                sum.apply(0.95));
    }
}
