package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Level;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.commands.verdict.Capital;
import org.quantail.commands.verdict.Unit;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.Refit;
import org.quantail.engine.work.Workers;
import org.quantail.series.ReturnSeries;
import org.quantail.support.text.Text;
import picocli.CommandLine;

/** Forecasts past days from the days before them, and judges the forecasts. */
@CommandLine.Command(
        name = "backtest",
        description = {
            "Test and rank models on how they would have forecast past days.",
            "With no --model, --dist or --method, it compares the grid of the setting backtest.grid, in lib/defaults.properties."
        },
        footer = {
            "  quantail backtest prices.csv",
            "  quantail backtest prices.csv --model garch,aparch --dist t,skewt --alpha 0.01 --details",
            "  quantail backtest prices.csv --model gjr --side long --capital --position 1000000",
            "  quantail backtest a.csv b.csv --window 500 --refit 20 --forecasts daily.csv --format csv",
            "  quantail backtest prices.csv --out runs/today --resume",
            "  quantail backtest stocks.csv --weights book.csv --correlation none,ewma,dcc --refit 20"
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

    @CommandLine.Mixin
    private JudgeOptions judging;

    @CommandLine.Mixin
    private PortfolioOptions portfolio;

    @CommandLine.Option(
            names = "--cluster",
            order = 81,
            description = "Leave the refits to the workers that serve --cluster starts. The results are the same.")
    private boolean cluster;

    @CommandLine.Mixin
    OutputOptions output;

    @Override
    public Report run(Invocation invocation) {
        Findings findings = new Findings(invocation);
        Optional<PortfolioReader> reader = portfolio.reader(invocation, data, models, files, findings);
        Optional<List<Combination>> joint = portfolio.grid(invocation, models, risk.methods);
        boolean defaultGrid =
                joint.isEmpty() && models.models.isEmpty() && models.distributions.isEmpty() && risk.methods.isEmpty();
        Grid grids = new Grid(invocation, models);
        List<Combination> grid =
                joint.orElseGet(() -> defaultGrid ? grids.configured(findings::warn) : grids.withMethods(risk.methods));
        judging.checkCapital(risk.levels(), risk.horizon());
        Judges judges = Judges.chosen(invocation, judging, risk.levels(), risk.seed, findings);

        schedule.prepare(grid, risk.horizon(), findings);
        if (cluster) {
            invocation.useCluster();
        }

        Optional<HeldBook> book = reader.map(
                named -> named.read(risk.position(), Optional.empty()).get(0));
        Optional<Position> position = book.map(HeldBook::base).orElse(risk.position());
        Plan plan = new Plan(risk, findings);
        for (Input input :
                book.map(held -> List.of(held.toBacktest(findings))).orElseGet(() -> read(invocation, findings))) {
            try {
                List<Refit> refits = schedule.refits(input, grid, risk.horizon(), findings);
                plan.add(input, defaultGrid ? feasible(input, grid, refits.get(0), findings) : grid, refits);
            } catch (InputException e) {
                findings.fail(Combination.NONE.fields(input.name()), input.file() + ": " + e.getMessage(), e);
            }
        }

        boolean hasModel = grid.stream().anyMatch(cell -> cell.model() != null);
        try (Workers workers = models.workers(invocation.settings());
                ForecastsFile daily =
                        ForecastsFile.open(invocation, judging.forecasts, portfolio.with(files), joint.isPresent())) {
            EstimatesFile estimates = new EstimatesFile(invocation.recording(), joint.isPresent());
            Panel panel = new Panel(workers, findings);
            Jury jury = new Jury(
                    judges,
                    judging,
                    panel,
                    position,
                    position.map(BacktestCommand::money).orElse(Unit.PERCENT));
            TenDayForecasts tenDay = new TenDayForecasts(
                    schedule, judging.sqrtTime ? Capital.Source.SQRT_TIME : Capital.Source.FORECAST, panel, invocation);
            Consumer<Plan.Outcome> receiver = outcome -> {
                warnOfFallbacks(outcome, findings);
                if (daily != null) {
                    daily.write(outcome);
                }
                estimates.write(outcome);
                jury.add(
                        schedule.trial(outcome.input(), outcome.job(), hasModel),
                        entrant(outcome, plan, tenDay, findings),
                        trackRecords(outcome));
            };
            plan.run(workers, invocation.console(), invocation::executor, receiver, () -> {
                jury.settle();
                tenDay.clear();
            });
            estimates.finish();
            if (daily != null && jury.hasVerdicts()) {
                daily.commit();
            }
            return jury.report();
        }
    }

    private static Unit money(Position position) {
        return new Unit(
                side -> Optional.of(loss -> position.loss(side, loss)),
                amount -> Text.decimals(amount, position.amount() < 100_000 ? 2 : 0));
    }

    /** The entrant must not refer to the outcome, so that the daily forecasts can be freed. */
    private static Jury.Entrant entrant(Plan.Outcome outcome, Plan plan, TenDayForecasts tenDay, Findings findings) {
        Input input = outcome.input();
        Combination cell = outcome.cell();
        List<Level> levels = outcome.job().levels();
        return new Jury.Entrant(
                cell.label(),
                outcome.whole().failedRefits().size(),
                level -> plan.fields(input, cell, levels.get(level)),
                tenDay.order(outcome),
                result -> findings.add(result, cell));
    }

    private static List<TrackRecord> trackRecords(Plan.Outcome outcome) {
        return IntStream.range(0, outcome.job().levels().size())
                .mapToObj(level -> outcome.own().trackRecord(outcome.job(), level))
                .toList();
    }

    private List<Input> read(Invocation invocation, Findings findings) {
        return new InputReader(invocation, data, findings)
                .withRegressors(regressors(findings), Map.of())
                .read(files);
    }

    private List<Regressor> regressors(Findings findings) {
        if (judging.capital) {
            models.extensions.requireNoRegressors("--capital");
        }
        List<Regressor> regressors = models.extensions.regressors(risk.horizon());
        for (String column : models.extensions.sameDayColumns()) {
            findings.warn("each forecast uses that same day's " + column
                    + ". Unless it is known in advance, as a calendar is, that looks ahead: write " + column + ":1.");
        }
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
}
