package org.quantail.service.backtest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.engine.combine.Combiner;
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

    /** A candidate, or a member of one, without its daily forecasts. */
    private record Part(Job backtest, Input input, Candidate cell) {}

    TenDayForecasts(Schedule schedule, Capital.Source source, Run run) {
        this.schedule = schedule;
        this.source = source;

        this.run = run;
    }

    /** Returns what gives a candidate's charge. Its first use makes the forecasts for all of them together. */
    BiFunction<Level, ModelAssessment.AtLevel, Capital> order(Plan.Outcome outcome) {
        int periods = outcome.own().periods().size();
        if (periods < Capital.BACKTEST_DAYS) {
            return (level, tested) -> Capital.tooShort(source, periods);
        }
        List<Part> parts = outcome.members().map(Plan.Members::outcomes).orElse(List.of(outcome)).stream()
                .map(one -> new Part(one.job(), one.input(), one.cell()))
                .toList();
        Optional<Combiner> combiner = outcome.members().map(Plan.Members::combiner);
        parts.forEach(part -> backtests.add(part.backtest()));
        return (level, tested) -> charge(parts, combiner, level, tested);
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

    private Capital charge(List<Part> parts, Optional<Combiner> combiner, Level level, ModelAssessment.AtLevel tested) {
        if (results.isEmpty()) {
            forecast();
        }
        List<List<PeriodForecast>> forecasts = new ArrayList<>();
        for (Part part : parts) {
            JobResult whole = Objects.requireNonNull(results.get(part.backtest()));
            MethodResult own = whole.methods()
                    .get(part.backtest()
                            .methods()
                            .indexOf(
                                    Objects.requireNonNull(part.cell().method()).plugin()));
            if (own.failure() != null) {
                return Capital.unavailable(
                        source,
                        part.cell().label() + ": "
                                + part.input()
                                        .dated(Failures.describe(
                                                own.failure(), part.cell().plugins())));
            }
            passOnWarnings(part, whole, own);
            forecasts.add(own.periods());
        }
        Job backtest = parts.get(0).backtest();
        int position = levels(backtest).indexOf(level);
        // Each day has VaR from one level, and ES from the next.
        BiFunction<Integer, Function<PeriodForecast, List<Risk>>, Risk> onDay = (day, unit) -> {
            List<Risk> own = forecasts.stream()
                    .map(periods -> unit.apply(periods.get(day)))
                    .map(risks -> new Risk(
                            risks.get(position).valueAtRisk(),
                            risks.get(position + 1).expectedShortfall()))
                    .toList();
            return combiner.map(known ->
                            known.mix(backtest.levels().indexOf(level), own).apart(own))
                    .orElse(own.get(0));
        };
        List<Risk> risks = IntStream.range(0, Capital.DAYS)
                .mapToObj(day -> onDay.apply(day, PeriodForecast::risks))
                .toList();
        return Capital.of(
                        source,
                        tested,
                        risks.stream().mapToDouble(Risk::valueAtRisk).toArray(),
                        risks.stream().mapToDouble(Risk::expectedShortfall).toArray())
                .withShares(
                        backtest.valuation().shareScale() == 0
                                ? List.of()
                                : IntStream.range(0, Capital.DAYS)
                                        .mapToObj(day -> onDay.apply(day, PeriodForecast::shares))
                                        .toList());
    }

    private void passOnWarnings(Part part, JobResult whole, MethodResult own) {
        String subject = part.input().name() + ": " + part.cell().label() + ": for the capital charge, ";
        own.warnings()
                .forEach(warning -> run.results().warn(subject + part.input().dated(warning)));
        if (!whole.failedRefits().isEmpty() || !whole.replacedDays().isEmpty()) {
            run.results().warn(subject + "some days' estimates could not be used, and earlier ones were kept.");
        }
    }

    /** Forgets the series. */
    void clear() {
        backtests.clear();
        results.clear();
    }
}
