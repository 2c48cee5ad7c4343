package org.quantail.service.backtest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.JobRunner;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.judging.Capital;
import org.quantail.judging.ModelAssessment;
import org.quantail.service.input.Input;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Plan;
import org.quantail.service.run.Failures;
import org.quantail.service.run.Run;

/** The forecasts behind one series' capital charges: one after each of its last 60 days, by every model. */
final class TenDayForecasts {
    private final Schedule schedule;
    private final Capital.Source source;

    private final Run run;
    private final List<Job> backtests = new ArrayList<>();
    private final Map<Job, JobResult> results = new HashMap<>();

    TenDayForecasts(Schedule schedule, Capital.Source source, Run run) {
        this.schedule = schedule;
        this.source = source;

        this.run = run;
    }

    /** Returns what gives a candidate's charge. Its first use makes the forecasts for all of them together. */
    BiFunction<Level, ModelAssessment.AtLevel, Capital> order(Plan.Outcome outcome) {
        Job backtest = outcome.job();
        Input input = outcome.input();
        Candidate cell = outcome.cell();
        int periods = outcome.own().periods().size();
        if (periods < Capital.BACKTEST_DAYS) {
            return (level, tested) -> Capital.tooShort(source, periods);
        }
        backtests.add(backtest);
        return (level, tested) -> charge(backtest, input, cell, level, tested);
    }

    private Job plan(Job backtest) {
        int days = backtest.returns().size();
        double scale = source == Capital.Source.SQRT_TIME ? Math.sqrt(Capital.HORIZON) : 1;
        return backtest.of(backtest.returns(), backtest.valuation().times(scale), backtest.joint())
                .rescheduled(
                        IntStream.rangeClosed(days - Capital.DAYS + 1, days)
                                .mapToObj(day -> schedule.inForceOn(
                                        day, backtest.refits().get(0)))
                                .toList(),
                        levels(backtest),
                        source == Capital.Source.SQRT_TIME ? 1 : Capital.HORIZON);
    }

    /** Each side's VaR is followed by its ES. */
    private static List<Level> levels(Job backtest) {
        return backtest.levels().stream()
                .filter(level -> level.alpha() == Capital.VAR_ALPHA)
                .flatMap(level -> Stream.of(level, new Level(Capital.ES_ALPHA, level.side())))
                .toList();
    }

    private void forecast() {
        List<Job> distinct = backtests.stream().distinct().toList();
        Iterator<Job> next = distinct.iterator();
        run.progress().expect((long) distinct.size() * Capital.DAYS);
        new JobRunner(run.executor())
                .run(distinct.stream().map(this::plan).toList(), (job, result) -> results.put(next.next(), result));
    }

    private Capital charge(Job backtest, Input input, Candidate cell, Level level, ModelAssessment.AtLevel tested) {
        if (results.isEmpty()) {
            forecast();
        }
        JobResult whole = Objects.requireNonNull(results.get(backtest));
        MethodResult own = whole.methods()
                .get(backtest.methods()
                        .indexOf(Objects.requireNonNull(cell.method()).plugin()));
        if (own.failure() != null) {
            return Capital.unavailable(
                    source, cell.label() + ": " + input.dated(Failures.describe(own.failure(), cell.plugins())));
        }
        String subject = input.name() + ": " + cell.label() + ": for the capital charge, ";
        own.warnings().forEach(warning -> run.results().warn(subject + input.dated(warning)));
        if (!whole.failedRefits().isEmpty() || !whole.replacedDays().isEmpty()) {
            run.results().warn(subject + "some days' estimates could not be used, and earlier ones were kept.");
        }
        int position = levels(backtest).indexOf(level);
        return Capital.of(
                        source,
                        tested,
                        risks(own, position).mapToDouble(Risk::valueAtRisk).toArray(),
                        risks(own, position + 1)
                                .mapToDouble(Risk::expectedShortfall)
                                .toArray())
                .withShares(own.periods().stream()
                        .map(PeriodForecast::shares)
                        .filter(shares -> !shares.isEmpty())
                        .map(shares -> new Risk(
                                shares.get(position).valueAtRisk(),
                                shares.get(position + 1).expectedShortfall()))
                        .toList());
    }

    private static Stream<Risk> risks(MethodResult result, int level) {
        return result.periods().stream().map(period -> period.risks().get(level));
    }

    /** Forgets the series. */
    void clear() {
        backtests.clear();
        results.clear();
    }
}
