package org.quantail.service.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.quantail.api.InputException;
import org.quantail.api.result.SimulateResult;
import org.quantail.api.result.Specification;
import org.quantail.api.result.Statistics;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Simulation;
import org.quantail.engine.work.Workers;
import org.quantail.service.input.Input;
import org.quantail.service.input.InputReader;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Extensions;
import org.quantail.service.plan.Grid;
import org.quantail.service.run.CommonResult;
import org.quantail.service.run.ResultBuilder;
import org.quantail.service.run.Run;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** Draws paths of returns. */
public final class Simulating {
    private static final int MOST_ROWS = 1_000_000;

    private final Run run;
    private final int days;
    private final int paths;

    private record Drawn(List<Simulation.Path> paths, Consumer<ResultBuilder> warnings) {}

    private record Simulations(ResultBuilder.Common common, List<SimulateResult.Paths> simulations)
            implements SimulateResult, CommonResult {}

    private record ModelPaths(String series, Specification specification, List<Simulation.Path> paths)
            implements SimulateResult.Paths {
        @Override
        public int count() {
            return paths.size();
        }

        @Override
        public double[] returns(int path) {
            return paths.get(path).returns().clone();
        }

        @Override
        public double[] sigmas(int path) {
            return paths.get(path).sigmas().clone();
        }

        @Override
        public Statistics statistics() {
            return Describing.statistics(paths.stream()
                    .flatMapToDouble(path -> Arrays.stream(path.returns()))
                    .toArray());
        }

        @Override
        public double sumQuantile(double share) {
            if (!(share >= 0 && share <= 1)) {
                throw new IllegalArgumentException("The share is " + share + ", but must be from 0 to 1");
            }
            double[] sums = paths.stream()
                    .mapToDouble(path -> Arrays.stream(path.returns()).sum())
                    .sorted()
                    .toArray();
            return sums[(int) Math.round(share * (sums.length - 1))];
        }

        @Override
        public String toString() {
            return series + ": " + Text.count(count(), "path") + " of " + specification;
        }
    }

    private Simulating(Run run) {
        this.run = run;
        this.days = run.integer("days");
        this.paths = run.integer("paths");
    }

    /** Does the work. */
    public static SimulateResult run(Run run) {
        return new Simulating(run).drawAll();
    }

    private SimulateResult drawAll() {
        Extensions.of(run).requireNoRegressors("simulate");
        if (new Grid(run).auto().isPresent()) {
            throw new InputException(
                    "--model auto combines VaR and ES, and has no paths. Name one of its members, which fit --model auto lists.");
        }
        List<Candidate> grid = new Grid(run).models();
        List<Input> inputs = run.request().data().isEmpty()
                ? List.of(Input.NONE)
                : new InputReader(run).withInputs(Candidate.inputs(run, grid)).read();
        if ((double) days * paths * grid.size() * inputs.size() > MOST_ROWS) {
            throw new InputException("that would be more than " + Text.count(MOST_ROWS, "simulated day")
                    + " in all. Lower --days or --paths, or run again with another --seed.");
        }
        List<SimulateResult.Paths> simulations = new ArrayList<>();
        for (Input input : inputs) {
            for (Candidate cell : grid) {
                run.workers()
                        .submit(() -> Optional.of(draw(input, cell)))
                        .await(failure -> {
                            run.results().fail(cell.fields(input.name()), cell.explain(input, failure), failure);
                            return Optional.empty();
                        })
                        .ifPresent(drawn -> simulations.add(record(input.name(), cell.specification(), drawn)));
            }
        }
        return new Simulations(run.results().finish(), List.copyOf(simulations));
    }

    private Drawn draw(Input input, Candidate cell) {
        ModelSpec spec = Objects.requireNonNull(cell.model()).spec();
        if (run.request().data().isEmpty()) {
            spec.plugins().forEach(Workers::enter);
            Simulation simulation = Simulation.unconditional(spec);
            Optional<String> warning = Estimate.persistenceWarning(spec, simulation.parameters());
            return new Drawn(
                    simulation.paths(paths, days, run.seed()),
                    results -> warning.ifPresent(text -> results.warn(cell.label() + ": " + text)));
        }
        Fitted fitted = Fitted.of(input, cell);
        return new Drawn(
                new Simulation(spec, fitted.fit().estimate().values(), input.sample(), 0)
                        .paths(paths, days, run.seed()),
                fitted::warn);
    }

    private SimulateResult.Paths record(String series, Specification model, Drawn drawn) {
        drawn.warnings().accept(run.results());
        for (int path = 0; path < paths; path++) {
            Simulation.Path one = drawn.paths().get(path);
            for (int day = 0; day < days; day++) {
                run.results()
                        .add(Fields.of(series, model)
                                .put("path", path + 1)
                                .put("day", day + 1)
                                .put("return", one.returns()[day])
                                .put("sigma", one.sigmas()[day]));
            }
        }
        return new ModelPaths(series, model, drawn.paths());
    }
}
