package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.commands.Command;
import org.quantail.commands.Fields;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.Fit;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.estimation.StandardErrors;
import org.quantail.engine.work.Workers;
import picocli.CommandLine;

/** Estimates models. */
@CommandLine.Command(
        name = "fit",
        description = "Estimate models by maximum likelihood, with standard errors.",
        footer = {
            "  quantail fit prices.csv",
            "  quantail fit prices.csv --model garch,aparch --dist normal,skewt",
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
    OutputOptions output;

    /** A finished fit, with all that needs a plugin to compute. */
    record Fitted(Input input, Combination cell, Fit fit, OptionalDouble persistence, List<String> warnings) {}

    private record Pending(Input input, Combination cell, Workers.Task<Optional<Fitted>> task) {}

    @Override
    public Report run(Invocation invocation) {
        Findings findings = new Findings(invocation);
        List<Combination> grid = new Grid(invocation, models).models();
        List<Fitted> fits = new ArrayList<>();
        try (Workers workers = models.workers(invocation.settings())) {
            List<Pending> queue = new ArrayList<>();
            for (Input input : new InputReader(invocation, data, findings).read(files)) {
                grid.forEach(cell ->
                        queue.add(new Pending(input, cell, workers.submit(() -> Optional.of(fit(input, cell))))));
            }
            for (Pending pending : queue) {
                pending.task()
                        .await(failure -> {
                            findings.fail(
                                    pending.cell().fields(pending.input().name()),
                                    pending.cell().explain(pending.input(), failure),
                                    failure);
                            return Optional.empty();
                        })
                        .ifPresent(fitted -> {
                            fits.add(fitted);
                            record(fitted, findings);
                        });
            }
        }
        return findings.report(() -> FitTable.render(fits));
    }

    private static Fitted fit(Input input, Combination cell) {
        cell.plugins().forEach(part -> Workers.enter(part.plugin()));
        cell.check(input, input.size(), 1);
        ModelSpec spec = Objects.requireNonNull(cell.model()).spec();
        Fit fit = new Estimator(spec, Sample.of(input.series().returns())).fit();
        return new Fitted(input, cell, fit, fit.estimate().persistence(spec), fit.warnings());
    }

    private static void record(Fitted fitted, Findings findings) {
        Input input = fitted.input();
        Fit fit = fitted.fit();
        Plan.warnIfShort(input, fitted.cell(), input.size(), findings);
        fitted.warnings()
                .forEach(warning ->
                        findings.warn(input.name() + ": " + fitted.cell().label() + ": " + warning));
        Fields parameters = new Fields();
        for (Parameter parameter : fit.spec().parameters()) {
            StandardErrors errors = fit.standardErrors().getOrDefault(parameter.name(), StandardErrors.NONE);
            parameters.put(
                    parameter.name(),
                    new Fields()
                            .put("estimate", fit.estimate().parameters().get(parameter.name()))
                            .put("se", errors.hessian())
                            .put("se_opg", errors.outerProduct())
                            .put("se_robust", errors.robust())
                            .put("fixed", !fit.spec().estimates(parameter))
                            .put("on_bound", fit.estimate().onBound().contains(parameter.name())));
        }
        findings.add(
                fitted.cell()
                        .fields(input.name())
                        .put("n", fit.days())
                        .put("from", input.series().date(0))
                        .put("to", input.series().date(input.size() - 1))
                        .put("converged", fit.estimate().converged())
                        .put("loglik", fit.logLikelihood())
                        .put("aic", fit.aic())
                        .put("bic", fit.bic())
                        .put("persistence", fitted.persistence())
                        .put("parameters", parameters)
                        .put("tests", new Fields()),
                fitted.cell());
    }
}
