package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Sample;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.JobRunner;
import org.quantail.engine.forecast.Level;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.engine.portfolio.Attribution;
import org.quantail.engine.portfolio.JointModel;
import org.quantail.engine.portfolio.Scenarios;
import org.quantail.engine.work.Workers;

/** Takes the forecasts of a book apart, by position. */
final class BookAnalyst {
    private final HeldBook book;
    private final Workers workers;
    private final Findings findings;
    // The methods of a job share its scenarios, and models with the same margins their positions' own forecasts.
    private final Map<Job, Optional<Scenarios>> joint = new HashMap<>();
    private final Map<List<Object>, Map<Integer, JobResult>> alone = new HashMap<>();

    BookAnalyst(HeldBook book, Workers workers, Findings findings) {
        this.book = book;
        this.workers = workers;
        this.findings = findings;
    }

    /** Returns the forecasts of a book whose positions cancel. Risk then has a kink, and so no marginals. */
    List<BookRisk> riskless(Combination cell, List<Level> levels) {
        List<Risk> standalone = Collections.nCopies(book.portfolio().size(), BookRisk.UNKNOWN);
        return levels.stream()
                .map(level -> new BookRisk(cell, level, 0, BookRisk.ZERO, List.of(), unknown(), standalone))
                .toList();
    }

    List<BookRisk> of(Plan.Outcome outcome) {
        Job job = outcome.job();
        PeriodForecast forecast = outcome.own().periods().get(0);
        Optional<Scenarios> scenarios = job.joint() == null
                ? attempt(outcome, () -> ownHistory(outcome))
                : joint.computeIfAbsent(
                        job,
                        key -> attempt(
                                outcome, () -> ((JointModel) Objects.requireNonNull(job.joint())).scenarios(job)));
        Map<Integer, MethodResult> standalone = standalone(outcome);
        List<BookRisk> risks = new ArrayList<>();
        for (Level level : job.levels()) {
            int index = risks.size();
            Risk risk = forecast.risks().get(index);
            List<Detail> details = new ArrayList<>();
            if (job.joint() != null) {
                outcome.whole()
                        .acceptedRefits()
                        .get(0)
                        .parameters()
                        .forEach((name, value) -> details.add(Detail.of(name, value)));
            }
            details.addAll(forecast.details().get(index));
            risks.add(new BookRisk(
                    outcome.cell(),
                    level,
                    forecast.sigma(),
                    risk,
                    details,
                    scenarios
                            .map(known -> Attribution.of(book.portfolio().weights(), known, level, risk, job.horizon()))
                            .orElseGet(this::unknown),
                    IntStream.range(0, book.portfolio().size())
                            .mapToObj(position -> scaled(position, standalone.get(position), index))
                            .toList()));
        }
        return risks;
    }

    private Attribution unknown() {
        double[] none = new double[book.portfolio().size()];
        Arrays.fill(none, Double.NaN);
        return new Attribution(false, none, none);
    }

    private Optional<Scenarios> attempt(Plan.Outcome outcome, Supplier<Scenarios> work) {
        return workers.submit(() -> Optional.of(work.get())).await(failure -> {
            findings.failPartly(outcome.cell().explain(outcome.input(), failure), failure);
            return Optional.empty();
        });
    }

    /** Takes the days that the method read. */
    private Scenarios ownHistory(Plan.Outcome outcome) {
        int start = outcome.job().refits().get(0).windowStart();
        ModelSpec spec = outcome.job().model();
        Estimate estimate = outcome.whole().lastGood();
        if (spec != null && estimate != null) {
            return Scenarios.filtered(book.portfolio(), start, spec, estimate.values());
        }
        Combination cell = outcome.cell();
        return Scenarios.historical(
                book.portfolio(),
                cell.hasOwnWindow()
                        ? book.portfolio().days()
                                - cell.minimumHistory(outcome.job().horizon())
                        : start);
    }

    /** Returns the combination's forecast of each position that is not zero, as a series of its own. */
    private Map<Integer, MethodResult> standalone(Plan.Outcome outcome) {
        Job job = outcome.job();
        Model model = outcome.cell().model();
        int method = job.methods()
                .indexOf(Objects.requireNonNull(outcome.cell().method()).plugin());
        Map<Integer, MethodResult> results = new TreeMap<>();
        alone.computeIfAbsent(
                        List.of(model == null ? List.of() : model.joinedBy(null).key(), job.methods()),
                        key -> forecastAlone(outcome))
                .forEach((position, result) ->
                        results.put(position, result.methods().get(method)));
        results.forEach((position, result) -> Optional.ofNullable(result.failure())
                .ifPresent(failure -> findings.failPartly(
                        book.portfolio().names().get(position) + ": "
                                + outcome.cell().label()
                                + ": its risk alone is not known, and so neither is the diversification: "
                                + Failures.describe(failure, outcome.cell().plugins()),
                        failure)));
        return results;
    }

    private Map<Integer, JobResult> forecastAlone(Plan.Outcome outcome) {
        Job job = outcome.job();
        Model model = outcome.cell().model();
        double[] weights = book.portfolio().weights();
        List<Integer> held = IntStream.range(0, weights.length)
                .filter(i -> weights[i] != 0)
                .boxed()
                .toList();
        List<Job> jobs = held.stream()
                .map(i -> new Job(
                        Sample.of(book.portfolio().returns()[i]),
                        model == null ? null : model.spec(),
                        job.methods(),
                        job.refits(),
                        job.levels().stream()
                                .map(level -> weights[i] > 0 ? level : mirrored(level))
                                .toList(),
                        job.horizon(),
                        job.seed()))
                .toList();
        Map<Integer, JobResult> results = new TreeMap<>();
        new JobRunner(workers, () -> {}).run(jobs, (own, result) -> results.put(held.get(results.size()), result));
        return results;
    }

    private static Level mirrored(Level level) {
        return new Level(level.alpha(), level.side() == Side.LONG ? Side.SHORT : Side.LONG);
    }

    private Risk scaled(int position, @Nullable MethodResult result, int level) {
        if (result == null || result.failure() != null) {
            return result == null ? BookRisk.ZERO : BookRisk.UNKNOWN;
        }
        double size = Math.abs(book.portfolio().weights()[position]);
        Risk unit = result.periods().get(0).risks().get(level);
        return new Risk(size * unit.valueAtRisk(), size * unit.expectedShortfall());
    }
}
