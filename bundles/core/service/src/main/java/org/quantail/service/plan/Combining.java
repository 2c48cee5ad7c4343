package org.quantail.service.plan;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.quantail.api.InputException;
import org.quantail.api.combination.Combination;
import org.quantail.engine.combine.Combiner;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.JobRunner;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.engine.forecast.Refit;
import org.quantail.service.run.Run;

/** Makes the combined rows of one series, once its other forecasts are there. */
final class Combining {
    private static final int LEARNING_DAYS = 500;
    private static final int LEARNING_REFIT = 50;
    private static final int FEWEST_TO_ESTIMATE = 250;

    private final Run run;
    private final List<Candidate> rows;
    private final Map<String, Plan.Outcome> byLabel = new HashMap<>();
    // Several methods share a job, and several combinations its past.
    private final Map<Job, JobResult> pasts = new HashMap<>();

    Combining(Run run, List<Candidate> rows) {
        this.run = run;
        this.rows = rows;
    }

    List<Candidate> rows() {
        return rows;
    }

    /** Notes a forecast, even one that failed on some days. */
    void add(Plan.Outcome outcome) {
        if (!rows.isEmpty() && !outcome.own().periods().isEmpty()) {
            byLabel.put(outcome.cell().label(), outcome);
        }
    }

    /**
     * Returns a row's forecasts.
     *
     * @param lost why a member failed, if one did
     * @param failed is told why there are none, if there are none
     */
    Optional<Plan.Outcome> combine(Candidate row, String lost, Consumer<Throwable> failed) {
        Combined combined = Objects.requireNonNull(row.combined());
        List<Plan.Outcome> members = combined.members().stream()
                .map(member -> byLabel.get(member.label()))
                .filter(Objects::nonNull)
                .toList();
        if (members.isEmpty()) {
            failed.accept(new InputException(("none of its members has a forecast. " + lost).strip()));
            return Optional.empty();
        }
        Combination combination = combined.combination().plugin();
        List<List<PeriodForecast>> past = combination.learns() ? past(members) : List.of();
        return run.workers()
                .submit(() -> Optional.of(outcome(row, combination, members, past)))
                .await(failure -> {
                    failed.accept(failure);
                    return Optional.empty();
                });
    }

    private static Plan.Outcome outcome(
            Candidate row, Combination combination, List<Plan.Outcome> members, List<List<PeriodForecast>> past) {
        Job job = members.get(0).job();
        Combiner combiner = new Combiner(combination, job.levels(), members.size());
        combiner.combine(past);
        List<PeriodForecast> periods = combiner.combine(
                members.stream().map(member -> member.own().periods()).toList());
        if (periods.size() < job.refits().stream().mapToInt(Refit::periods).sum()) {
            throw new InputException("on some days none of its members has a forecast.");
        }
        MethodResult own = new MethodResult(periods, Set.of(), null);
        JobResult whole = new JobResult(List.of(own), List.of(), List.of(), List.of(), null);
        return new Plan.Outcome(
                members.get(0).input(), row, job, whole, own, true, Optional.of(new Plan.Members(members, combiner)));
    }

    /** A single forecast has no record to learn from, so it gets a short backtest. A backtest learns as it goes. */
    private List<List<PeriodForecast>> past(List<Plan.Outcome> members) {
        Job any = members.get(0).job();
        Refit today = any.refits().get(0);
        int days = any.returns().size();
        int needed = members.stream()
                .mapToInt(member -> member.cell().minimumHistory(any.horizon()))
                .reduce(FEWEST_TO_ESTIMATE, Math::max);
        int firstDay = days - Math.min(LEARNING_DAYS, days - needed) / any.horizon() * any.horizon();
        if (today.firstDay() < days) {
            return List.of();
        }
        if (firstDay >= days) {
            run.results()
                    .warn(members.get(0).input().name()
                            + ": the series is too short to learn weights from, so they are equal.");
            return List.of();
        }
        List<Refit> refits = Refit.rolling(
                days,
                firstDay,
                today.windowStart() == 0 ? Refit.EXPANDING : days - today.windowStart(),
                LEARNING_REFIT,
                any.horizon());
        List<Job> jobs = members.stream()
                .map(Plan.Outcome::job)
                .distinct()
                .filter(job -> !pasts.containsKey(job))
                .toList();
        Iterator<Job> next = jobs.iterator();
        run.progress().expect((long) jobs.size() * refits.size());
        new JobRunner(run.localExecutor())
                .run(
                        jobs.stream()
                                .map(job -> job.rescheduled(refits, job.levels(), job.horizon()))
                                .toList(),
                        (job, result) -> pasts.put(next.next(), result));
        return members.stream()
                .map(member -> member.methodIn(Objects.requireNonNull(pasts.get(member.job())))
                        .periods())
                .toList();
    }
}
