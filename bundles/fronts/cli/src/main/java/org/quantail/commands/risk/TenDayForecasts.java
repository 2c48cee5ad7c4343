package org.quantail.commands.risk;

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
import org.quantail.commands.Invocation;
import org.quantail.commands.verdict.Assessment;
import org.quantail.commands.verdict.Capital;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.JobRunner;
import org.quantail.engine.forecast.LocalBlocks;
import org.quantail.engine.forecast.MethodResult;

/** The forecasts behind one series' capital charges: one after each of its last 60 days, by every model. */
final class TenDayForecasts {
    private final ScheduleOptions schedule;
    private final Capital.Source source;
    private final Panel panel;
    private final Invocation invocation;
    private final List<Job> backtests = new ArrayList<>();
    private final Map<Job, JobResult> results = new HashMap<>();

    TenDayForecasts(ScheduleOptions schedule, Capital.Source source, Panel panel, Invocation invocation) {
        this.schedule = schedule;
        this.source = source;
        this.panel = panel;
        this.invocation = invocation;
    }

    /** Returns what gives a combination's charge. Its first use makes the forecasts for all of them together. */
    BiFunction<Level, Assessment.AtLevel, Capital> order(Plan.Outcome outcome) {
        Job backtest = outcome.job();
        Input input = outcome.input();
        Combination cell = outcome.cell();
        int periods = outcome.own().periods().size();
        if (periods < Capital.BACKTEST_DAYS) {
            return (level, tested) -> Capital.tooShort(source, periods);
        }
        backtests.add(backtest);
        return (level, tested) -> charge(backtest, input, cell, level, tested);
    }

    private Job plan(Job backtest) {
        int days = backtest.returns().size();
        return backtest.rescheduled(
                IntStream.rangeClosed(days - Capital.DAYS + 1, days)
                        .mapToObj(
                                day -> schedule.inForceOn(day, backtest.refits().get(0)))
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
        try (ProgressBar progress = new ProgressBar(invocation.console(), (long) distinct.size() * Capital.DAYS)) {
            new JobRunner(invocation.executor(new LocalBlocks(panel.workers(), progress::step)))
                    .run(distinct.stream().map(this::plan).toList(), (job, result) -> results.put(next.next(), result));
        }
    }

    private Capital charge(Job backtest, Input input, Combination cell, Level level, Assessment.AtLevel tested) {
        if (results.isEmpty()) {
            forecast();
        }
        JobResult whole = Objects.requireNonNull(results.get(backtest));
        MethodResult own = whole.methods()
                .get(backtest.methods()
                        .indexOf(Objects.requireNonNull(cell.method()).plugin()));
        if (own.failure() != null) {
            return Capital.unavailable(source, cell.label() + ": " + Failures.describe(own.failure(), cell.plugins()));
        }
        String subject = input.name() + ": " + cell.label() + ": for the capital charge, ";
        own.warnings().forEach(warning -> panel.findings().warn(subject + warning));
        if (!whole.failedRefits().isEmpty() || !whole.replacedDays().isEmpty()) {
            panel.findings().warn(subject + "some days' estimates could not be used, and earlier ones were kept.");
        }
        int position = levels(backtest).indexOf(level);
        return Capital.of(
                source,
                tested,
                risks(own, position).mapToDouble(Risk::valueAtRisk).toArray(),
                risks(own, position + 1).mapToDouble(Risk::expectedShortfall).toArray());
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
