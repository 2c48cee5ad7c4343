package org.quantail.service.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.model.ModelInput;
import org.quantail.api.result.DayRange;
import org.quantail.api.result.FitAdvice;
import org.quantail.api.result.FitResult;
import org.quantail.api.result.ModelFit;
import org.quantail.api.result.Specification;
import org.quantail.api.risk.Detail;
import org.quantail.engine.estimation.Fit;
import org.quantail.engine.work.Workers;
import org.quantail.series.measure.Measure;
import org.quantail.service.input.DeclaredInputs;
import org.quantail.service.input.Input;
import org.quantail.service.input.InputReader;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Extensions;
import org.quantail.service.plan.Grid;
import org.quantail.service.run.CommonResult;
import org.quantail.service.run.PluginCalls;
import org.quantail.service.run.ResultBuilder;
import org.quantail.service.run.Run;
import org.quantail.service.saved.ModelSaver;
import org.quantail.support.rows.Fields;

/** Estimates models, picks their orders, and tests them. */
public final class Fitting {
    private final Run run;
    private final OrderSelection selection;
    private final List<List<Candidate>> choices;
    private final List<Candidate> onlyForAuto;
    private final Diagnostics diagnostics;
    private final ModelSaver saver;
    private final List<ModelFit> reported = new ArrayList<>();

    private record Fits(ResultBuilder.Common common, List<ModelFit> fits, Map<String, String> testSummaries)
            implements FitResult, CommonResult {}

    private record Reported(
            String series,
            Specification specification,
            DayRange days,
            boolean converged,
            Map<String, ModelFit.Estimate> parameters,
            double logLikelihood,
            OptionalDouble jointLogLikelihood,
            Optional<String> measure,
            Optional<Detail> simulatedLogLikelihood,
            double aic,
            double bic,
            OptionalDouble persistence,
            OptionalDouble halfLife,
            OptionalDouble longRunVolatility,
            Map<String, TestResult> tests,
            Optional<FitAdvice> advice,
            boolean hasHiddenVolatility,
            List<ModelFit.NestedTest> nested,
            int candidates)
            implements ModelFit {
        static ModelFit of(
                Fitted fitted,
                Map<String, TestResult> tests,
                Optional<Advice> advice,
                List<ModelFit.NestedTest> nested,
                int candidates) {
            Fit fit = fitted.fit();
            return new Reported(
                    fitted.input().name(),
                    fitted.cell().specification(),
                    fitted.input().days(),
                    fit.estimate().converged(),
                    fitted.parameters(),
                    fit.logLikelihood(),
                    fit.jointLogLikelihood(),
                    fitted.measure().map(Measure::name),
                    fitted.simulated()
                            .map(own -> new Detail("loglik", own.logLikelihood(), OptionalDouble.of(own.error()))),
                    fit.aic(),
                    fit.bic(),
                    fitted.persistence(),
                    fitted.halfLife(),
                    fitted.longRunVolatility(),
                    tests,
                    advice.map(FitAdvice.class::cast),
                    fit.sample().hasHiddenVolatility(),
                    nested,
                    candidates);
        }
    }

    private Fitting(Run run) {
        this.run = run;
        this.selection = new OrderSelection(run.request().value("select", String.class), run.integer("max-order"));
        Grid grid = new Grid(run);
        Optional<Candidate> auto = grid.auto();
        if (auto.isPresent() && selection.criterion().isPresent()) {
            throw new InputException("--select cannot pick the orders of the members of auto. Leave it out.");
        }
        List<List<Candidate>> named = auto.isPresent()
                ? grid.asNamed().stream().map(List::of).toList()
                : selection.candidates(grid, run.lease());
        this.onlyForAuto = auto.map(row ->
                        grid.modelsOf(row, named.stream().flatMap(List::stream).toList()))
                .orElse(List.of());
        this.choices = Stream.concat(named.stream(), onlyForAuto.stream().map(List::of))
                .toList();
        grid.checked(choices.stream().flatMap(List::stream).toList());
        this.diagnostics = Diagnostics.of(run);
        this.saver = new ModelSaver(run, auto.map(Candidate::combined), onlyForAuto);
    }

    /** Does the work. */
    public static FitResult run(Run run) {
        return new Fitting(run).fitAll();
    }

    private FitResult fitAll() {
        Extensions extensions = Extensions.of(run);
        List<Candidate> grid = choices.stream().flatMap(List::stream).toList();
        DeclaredInputs inputs = Candidate.inputs(run, grid);
        boolean measured = grid.stream().anyMatch(cell -> cell.inputs().contains(ModelInput.MEASURE));
        try (VolatilityFile daily = run.output("volatility")
                .map(file -> new VolatilityFile(file, measured))
                .orElse(null)) {
            List<List<Supplier<List<Fitted>>>> bySeries = new ArrayList<>();
            for (Input input : new InputReader(run)
                    .withRegressors(extensions.regressors(), Map.of())
                    .withInputs(inputs)
                    .read()) {
                bySeries.add(choices.stream()
                        .filter(candidates -> !onlyForAuto.containsAll(candidates)
                                || candidates.get(0).isSuppliedBy(input)
                                || run.request().has("measure"))
                        .map(candidates -> start(input, candidates))
                        .toList());
            }
            Optional<FitRecords> kept = FitRecords.open(run.recording());
            for (List<Supplier<List<Fitted>>> pending : bySeries) {
                List<List<Fitted>> cells = pending.stream()
                        .map(Supplier::get)
                        .filter(tried -> !tried.isEmpty())
                        .toList();
                report(cells);
                kept.ifPresent(records ->
                        cells.forEach(tried -> records.write(selection.best(tried), run.workers(), run.results())));
                if (daily != null) {
                    cells.forEach(tried -> addVolatilities(selection.best(tried), daily));
                }
            }
            if (daily != null) {
                daily.commit();
            }
        }
        saver.write(extensions);
        return new Fits(run.results().finish(), List.copyOf(reported), PluginCalls.summaries(diagnostics.plugins()));
    }

    private void addVolatilities(Fitted fitted, VolatilityFile daily) {
        run.workers()
                .submit(() -> Optional.of(VolatilityFile.Rows.of(fitted)))
                .await(failure -> {
                    run.results().failPartly(fitted.cell().explain(fitted.input(), failure), failure);
                    return Optional.empty();
                })
                .ifPresent(daily::add);
    }

    /** Starts the fits of one cell's candidates, and returns what waits for those that succeed. */
    private Supplier<List<Fitted>> start(Input input, List<Candidate> candidates) {
        run.progress().expect(candidates.size());
        List<Supplier<Optional<Fitted>>> pending =
                candidates.stream().map(cell -> start(input, cell)).toList();
        return () -> pending.stream().flatMap(fitted -> fitted.get().stream()).toList();
    }

    private Supplier<Optional<Fitted>> start(Input input, Candidate cell) {
        Workers.Task<Optional<Fitted>> task = run.workers().submit(() -> {
            try {
                return Optional.of(Fitted.of(input, cell));
            } finally {
                run.progress().step();
            }
        });
        return () -> task.await(failure -> {
            run.results().fail(cell.fields(input.name()), cell.explain(input, failure), failure);
            return Optional.empty();
        });
    }

    private void report(List<List<Fitted>> cells) {
        List<Fitted> fits = cells.stream().map(selection::best).toList();
        List<Supplier<Map<String, TestResult>>> pending = fits.stream()
                .map(fitted -> diagnostics.start(
                        run, "fits", test -> test.ofFit(fitted.fit().sample())))
                .toList();
        List<NestedPair> pairs = NestedPair.among(fits);
        for (int i = 0; i < fits.size(); i++) {
            Fitted fitted = fits.get(i);
            List<Fitted> tried = cells.get(i);
            Map<String, TestResult> tests = pending.get(i).get();
            Optional<Advice> advice = diagnostics.advise(run, fitted, tests);
            List<ModelFit.NestedTest> nested = pairs.stream()
                    .filter(pair -> pair.larger().cell().equals(fitted.cell()))
                    .map(pair -> new ModelFit.NestedTest(
                            pair.smaller().cell().specification(), pair.degreesOfFreedom(), pair.test()))
                    .toList();
            Fields fields = fitted.fields()
                    .put("tests", Fields.of(tests))
                    .put("advice", advice.map(Advice::fields))
                    .put("nested", nested.stream().map(Fitting::fields).toList());
            selection
                    .criterion()
                    .ifPresent(name -> fields.put(
                            "selection",
                            new Fields()
                                    .put("criterion", name)
                                    .put(
                                            "candidates",
                                            tried.stream()
                                                    .map(Fitting::candidate)
                                                    .toList())));
            saver.add(fitted.input(), fitted.cell(), fitted.fit());
            fitted.warn(run.results());
            run.results().add(fields, fitted.cell().plugins());
            reported.add(Reported.of(fitted, tests, advice, nested, tried.size()));
        }
    }

    private static Fields names(Specification model) {
        return new Fields()
                .put("mean", model.mean())
                .put("model", model.model())
                .put("dist", model.distribution());
    }

    private static Fields fields(ModelFit.NestedTest nested) {
        return names(nested.smaller())
                .put("statistic", nested.test().statistic())
                .put("df", nested.degreesOfFreedom())
                .put("p_value", nested.test().pValue());
    }

    private static Fields candidate(Fitted fitted) {
        return names(fitted.cell().specification())
                .put("converged", fitted.fit().estimate().converged())
                .put("aic", fitted.fit().aic())
                .put("bic", fitted.fit().bic());
    }
}
