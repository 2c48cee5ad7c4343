package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.risk.Side;
import org.quantail.commands.Command;
import org.quantail.commands.Fields;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.commands.Text;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.Level;
import org.quantail.engine.forecast.Refit;
import org.quantail.engine.work.Workers;
import org.quantail.series.ReturnSeries;
import picocli.CommandLine;

/** Forecasts past days from the days before them, and judges the forecasts. */
@CommandLine.Command(
        name = "backtest",
        description = {
            "Test and rank models on how they would have forecast past days.",
            "With no --model, --dist or --method, it compares the grid in conf/quantail.properties."
        },
        footer = {
            "  quantail backtest prices.csv",
            "  quantail backtest prices.csv --model garch,aparch --dist t,skewt --alpha 0.01 --details",
            "  quantail backtest a.csv b.csv --window 500 --refit 20 --forecasts daily.csv --format csv"
        })
final class BacktestCommand implements Command {
    @CommandLine.Parameters(paramLabel = "FILE", arity = "1..*", description = "Daily prices. - is standard input.")
    private List<String> files = new ArrayList<>();

    @CommandLine.Mixin
    private DataOptions data;

    @CommandLine.Mixin
    private ModelOptions models;

    @CommandLine.Mixin
    private RiskOptions risk;

    @CommandLine.Mixin
    private ScheduleOptions schedule;

    @CommandLine.Option(
            names = "--forecasts",
            paramLabel = "FILE",
            order = 40,
            description = "Write each day's forecasts to this CSV file.")
    private @Nullable String forecasts;

    @CommandLine.Option(
            names = "--details",
            order = 41,
            description = "Show every test and score in the table. JSON and CSV always have them.")
    private boolean details;

    @CommandLine.Mixin
    OutputOptions output;

    @Override
    public Report run(Invocation invocation) {
        Findings findings = new Findings(invocation);
        boolean defaultGrid = models.models.isEmpty() && models.distributions.isEmpty() && risk.methods.isEmpty();
        Grid grids = new Grid(invocation, models);
        List<Combination> grid = defaultGrid ? grids.configured(findings::warn) : grids.withMethods(risk.methods);
        Judges judges = Judges.installed(invocation, findings);
        BacktestTable table = new BacktestTable(risk.levels(), judges, risk.position(), details);
        schedule.prepare(grid, risk.horizon(), findings);

        Plan plan = new Plan(risk, findings);
        for (Input input : new InputReader(invocation, data, findings)
                .withRegressors(regressors(findings), Map.of())
                .read(files)) {
            try {
                List<Refit> refits = schedule.refits(input, grid, risk.horizon(), findings);
                plan.add(input, defaultGrid ? feasible(input, grid, refits.get(0), findings) : grid, refits);
            } catch (InputException e) {
                findings.fail(Combination.NONE.fields(input.name()), input.file() + ": " + e.getMessage(), e);
            }
        }

        Map<String, List<Supplier<Assessment>>> bySeries = new LinkedHashMap<>();
        try (Workers workers = models.workers(invocation.settings());
                ForecastsFile daily =
                        forecasts == null ? null : new ForecastsFile(invocation.console(), forecasts, files)) {
            plan.run(workers, invocation.console(), outcome -> {
                warnOfFallbacks(outcome, findings);
                if (daily != null) {
                    daily.write(outcome);
                }
                bySeries.computeIfAbsent(outcome.input().name(), name -> new ArrayList<>())
                        .add(judges.assess(outcome, new Panel(workers, findings)));
            });
            for (List<Supplier<Assessment>> pending : bySeries.values()) {
                Standings standings =
                        new Standings(pending.stream().map(Supplier::get).toList(), judges.ranking());
                record(standings, plan, findings);
                table.add(standings, schedule::describe);
            }
            if (daily != null && !bySeries.isEmpty()) {
                daily.commit();
            }
        }
        return findings.report(table::render);
    }

    private List<Regressor> regressors(Findings findings) {
        if (risk.horizon() > 1) {
            models.extensions.requireNoRegressors("--horizon");
        }
        List<Regressor> regressors = models.extensions.regressors();
        regressors.stream()
                .filter(regressor -> regressor.lag() == 0)
                .forEach(regressor -> findings.warn("each forecast uses that same day's " + regressor.column()
                        + ". Unless it is known in advance, as a calendar is, that looks ahead: write "
                        + regressor.column() + ":1."));
        return regressors;
    }

    /** The user did not ask for any one member of the default grid, so one that needs more data is no failure. */
    private List<Combination> feasible(Input input, List<Combination> grid, Refit first, Findings findings) {
        Map<Boolean, List<Combination>> split = grid.stream()
                .collect(Collectors.partitioningBy(cell -> cell.minimumHistory(risk.horizon()) <= first.windowEnd()));
        List<Combination> kept = split.getOrDefault(true, List.of());
        if (!kept.isEmpty() && kept.size() < grid.size()) {
            findings.warn(input.name() + ": the series is too short for "
                    + split.getOrDefault(false, List.of()).stream()
                            .map(Combination::label)
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        return kept.isEmpty() ? grid : kept;
    }

    private static void warnOfFallbacks(Plan.Outcome outcome, Findings findings) {
        ReturnSeries series = outcome.input().series();
        String subject = outcome.input().name() + ": " + outcome.cell().label() + ": ";
        List<JobResult.FailedRefit> failed = outcome.whole().failedRefits();
        if (!failed.isEmpty()) {
            boolean fromTheStart =
                    failed.get(0).day() == outcome.job().refits().get(0).firstDay();
            findings.warn(subject + failed.size() + " of "
                    + Text.count(outcome.job().refits().size(), "refit") + " failed, and kept the last good parameters"
                    + (fromTheStart ? " (the model's starting values, until there were some)" : "")
                    + ". The first was for " + series.label(failed.get(0).day()) + ": "
                    + Failures.reason(failed.get(0).cause()));
        }
        List<Integer> replaced = outcome.whole().replacedDays();
        if (!replaced.isEmpty()) {
            findings.warn(subject + "on " + Text.count(replaced.size(), "day")
                    + " between refits, the forecast was out of all proportion to the returns, and earlier parameters were used. The first was "
                    + series.label(replaced.get(0)) + ".");
        }
    }

    private void record(Standings standings, Plan plan, Findings findings) {
        List<Level> levels = risk.levels();
        for (Assessment assessment : standings.inGridOrder()) {
            Input input = assessment.input();
            for (int i = 0; i < levels.size(); i++) {
                Assessment.AtLevel at = assessment.levels().get(i);

                Fields scores = new Fields();
                at.scores().forEach(scores::put);
                Fields fields = plan.fields(input, assessment.cell(), levels.get(i))
                        .put("n", assessment.periods())
                        .put("from", input.series().date(assessment.firstDay()))
                        .put("to", input.series().date(assessment.endDay() - 1))
                        .put("exceedances", at.exceedances())
                        .put(
                                "expected_exceedances",
                                assessment.periods() * levels.get(i).alpha())
                        .put("failed_refits", assessment.failedRefits())
                        .put("average_var", at.average().valueAtRisk())
                        .put("average_es", at.average().expectedShortfall());
                Side side = levels.get(i).side();
                risk.position()
                        .ifPresent(position -> fields.put("position", position.amount())
                                .put(
                                        "average_var_amount",
                                        position.loss(side, at.average().valueAtRisk()))
                                .put(
                                        "average_es_amount",
                                        position.loss(side, at.average().expectedShortfall())));
                findings.add(
                        fields.put("tests", TestResults.fields(at.tests()))
                                .put("scores", scores)
                                .put("rank", standings.rank(assessment, i))
                                .put("overall_rank", standings.overallRank(assessment)),
                        assessment.cell());
            }
        }
    }
}
