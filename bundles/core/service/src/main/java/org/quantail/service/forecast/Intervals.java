package org.quantail.service.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.result.Interval;
import org.quantail.api.risk.Risk;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.forecast.Bootstrap;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.engine.forecast.Resampler;
import org.quantail.engine.forecast.SeriesResampler;
import org.quantail.engine.portfolio.JointModel;
import org.quantail.service.input.Input;
import org.quantail.service.plan.Plan;
import org.quantail.service.run.Failures;
import org.quantail.service.run.Run;

/** The uncertainty of a run's forecasts, if {@code --interval} asks for it. */
final class Intervals {
    private final Run run;
    private final Optional<Double> asked;
    // The methods of a model share its refits, and so do the combinations of the series in hand.
    private final Map<Job, List<Draws>> byJob = new HashMap<>();
    private @Nullable Input latest;

    Intervals(Run run) {
        this.run = run;
        this.asked = run.request().value("interval", Double.class);
    }

    /** Returns the uncertainty at each level. {@code money} gives a draw's amounts at a level, if there are any. */
    List<Uncertainty> of(Plan.Outcome outcome, BiFunction<PeriodForecast, Integer, Optional<Risk>> money) {
        PeriodForecast own = outcome.own().periods().get(0);
        return asked.isEmpty()
                ? Collections.nCopies(own.risks().size(), Uncertainty.NOT_ASKED)
                : summarise(outcome.input().name() + ": " + outcome.cell().label(), own, draws(outcome), money);
    }

    /** Returns what a forecast that can have no interval says of it. */
    Uncertainty none(String reason) {
        return asked.map(confidence -> Uncertainty.withheld(confidence, reason)).orElse(Uncertainty.NOT_ASKED);
    }

    /** Turns the draws of a forecast into its intervals, and warns of what is in doubt. */
    private List<Uncertainty> summarise(
            String subject,
            PeriodForecast own,
            Draws draws,
            BiFunction<PeriodForecast, Integer, Optional<Risk>> money) {
        double confidence = asked.orElseThrow();
        Optional<String> unusable = draws.unusable(confidence);
        if (unusable.isPresent()) {
            run.results().warn(subject + ": the interval is withheld: " + unusable.get() + ".");
            return Collections.nCopies(own.risks().size(), none(unusable.get()));
        }
        draws.failures()
                .ifPresent(failures ->
                        run.results().warn(subject + ": for the interval, " + failures + ", so it may be too narrow."));
        run.results()
                .warn(
                        "intervals of ES tend to be too narrow, most of all where a method reads its tail from the residuals.");
        List<PeriodForecast> good = draws.succeeded();
        List<Uncertainty> levels = IntStream.range(0, own.risks().size())
                .mapToObj(level -> Uncertainty.of(
                        confidence,
                        good.stream().map(draw -> draw.risks().get(level)).toList(),
                        good.stream()
                                .flatMap(draw -> money.apply(draw, level).stream())
                                .toList()))
                .toList();
        if (IntStream.range(0, levels.size())
                .anyMatch(i -> !holds(
                        levels.get(i).interval().orElseThrow(), own.risks().get(i)))) {
            run.results()
                    .warn(
                            subject
                                    + ": a forecast lies outside its own interval, so the model does not reproduce these data. Rely on neither.");
        }
        return levels;
    }

    private static boolean holds(Interval interval, Risk risk) {
        return Stream.<ToDoubleFunction<Risk>>of(Risk::valueAtRisk, Risk::expectedShortfall)
                .allMatch(of -> of.applyAsDouble(interval.low()) <= of.applyAsDouble(risk)
                        && of.applyAsDouble(risk) <= of.applyAsDouble(interval.high()));
    }

    private Draws draws(Plan.Outcome outcome) {
        if (!outcome.input().equals(latest)) {
            latest = outcome.input();
            byJob.clear();
        }
        if (outcome.members().isPresent()) {
            return combined(outcome, outcome.members().get());
        }
        return byJob.computeIfAbsent(outcome.job(), job -> bootstrap(outcome))
                .get(outcome.job()
                        .methods()
                        .indexOf(Objects.requireNonNull(outcome.cell().method()).plugin()));
    }

    /** Each draw combines the same draw of every member. Weights that were learnt stay as they are. */
    private Draws combined(Plan.Outcome outcome, Plan.Members members) {
        List<Draws> all = new ArrayList<>();
        for (Plan.Outcome member : members.outcomes()) {
            Draws own = draws(member);
            if (own.forecasts().isEmpty()) {
                return Draws.none("for its member " + member.cell().label() + ", " + own.trouble());
            }
            all.add(own);
        }
        return run.workers()
                .submit(() -> Draws.combine(all, members.combiner()))
                .await(failure -> Draws.none(describe(outcome, failure)));
    }

    private List<Draws> bootstrap(Plan.Outcome outcome) {
        Job job = outcome.job();
        if (outcome.cell().model() == null) {
            return none(
                    job,
                    "a method without a model gives no way to draw other pasts in which volatility clusters. Use one with a model");
        }
        // The resampler is made on a worker, but must not wait there for the others.
        return run.workers()
                .<Supplier<List<Draws>>>submit(() -> {
                    Resampler resampler = resampler(job, outcome.whole().lastGood());
                    return () -> bootstrap(outcome, resampler);
                })
                .await(failure -> () -> none(job, describe(outcome, failure)))
                .get();
    }

    private List<Draws> bootstrap(Plan.Outcome outcome, Resampler resampler) {
        int count = Draws.needed(asked.orElseThrow());
        run.progress().expect(count);
        return Bootstrap.draws(outcome.job(), resampler, count, run.workers(), run.progress()::step).stream()
                .map(results -> gather(outcome, results))
                .toList();
    }

    private static List<Draws> none(Job job, String reason) {
        return Collections.nCopies(job.methods().size(), Draws.none(reason));
    }

    private static Resampler resampler(Job job, @Nullable Estimate estimate) {
        if (job.joint() instanceof JointModel joint) {
            return joint.resampler(job);
        }
        SeriesResampler resampler = new SeriesResampler(
                Objects.requireNonNull(job.model()),
                Objects.requireNonNull(estimate).values(),
                job.returns(),
                job.refits().get(0));
        if (job.given() != null && !resampler.reproducesEstimates()) {
            throw new InputException(
                    "estimating anew does not give the saved model, as when it was fitted with --fix or on other days. Leave out --load");
        }
        return resampler;
    }

    private static Draws gather(Plan.Outcome outcome, List<MethodResult> results) {
        return new Draws(
                results.stream()
                        .map(result -> result.failure() == null
                                ? Optional.of(result.periods().get(0))
                                : Optional.<PeriodForecast>empty())
                        .toList(),
                results.stream()
                        .flatMap(result -> Stream.ofNullable(result.failure()))
                        .findFirst()
                        .map(failure -> describe(outcome, failure))
                        .orElse(""));
    }

    private static String describe(Plan.Outcome outcome, Throwable failure) {
        return outcome.input()
                .dated(Failures.describe(failure, outcome.cell().plugins()))
                .replaceFirst("\\.$", "");
    }
}
