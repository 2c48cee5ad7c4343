package org.quantail.service.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.books.BookRisk;
import org.quantail.books.HeldBook;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.JobRunner;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.holding.HeldPositions;
import org.quantail.engine.holding.Valuation;
import org.quantail.engine.portfolio.Portfolio;
import org.quantail.series.AlignedReturns;
import org.quantail.service.input.Input;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Model;
import org.quantail.service.run.Failures;
import org.quantail.service.run.Run;

/** The risk of each position of a book if it were held alone, by the same model and method as the book's. */
final class Standalone {
    private final Portfolio book;
    private final Input input;
    private final Run run;
    // Joint models that have the same margins share these.
    private final Map<List<Object>, Map<Integer, JobResult>> byMargins = new HashMap<>();

    Standalone(HeldBook held, Run run) {
        this.book = held.portfolio();
        this.input = Input.of(held);
        this.run = run;
    }

    /** Returns each position's risk at each level of the book's job, in percent of the book's base. {@code said} are the book's own warnings. */
    List<List<Risk>> byLevel(Job job, Candidate cell, Set<String> said) {
        Model model = cell.model();
        Map<Integer, JobResult> results = byMargins.computeIfAbsent(
                List.of(model == null ? List.of() : model.joinedBy(null).key(), job.methods()),
                key -> forecast(job, model));
        int method = job.methods().indexOf(Objects.requireNonNull(cell.method()).plugin());
        results.forEach((position, result) -> Optional.ofNullable(
                        result.methods().get(method).failure())
                .ifPresent(failure -> run.results()
                        .failPartly(
                                book.names().get(position) + ": " + cell.label()
                                        + ": its risk alone is not known, and so neither is the diversification: "
                                        + input.dated(Failures.describe(failure, cell.plugins())),
                                failure)));
        passOnWarnings(cell, results, method, said);
        return IntStream.range(0, job.levels().size())
                .mapToObj(level -> IntStream.range(0, book.size())
                        .mapToObj(position -> Optional.ofNullable(results.get(position))
                                .map(result -> scaled(position, result.methods().get(method), level))
                                .orElse(BookRisk.ZERO))
                        .toList())
                .toList();
    }

    private void passOnWarnings(Candidate cell, Map<Integer, JobResult> results, int method, Set<String> said) {
        Map<String, List<String>> namesByWarning = new LinkedHashMap<>();
        results.forEach((position, result) -> result.methods().get(method).warnings().stream()
                .filter(warning -> !said.contains(warning))
                .forEach(warning -> namesByWarning
                        .computeIfAbsent(warning, unused -> new ArrayList<>())
                        .add(book.names().get(position))));
        namesByWarning.forEach((warning, names) -> run.results()
                .warn(cell.label() + ": for " + AlignedReturns.names(names.stream()) + " alone, "
                        + input.dated(warning)));
    }

    /** Forecasts each position that is not zero, as a series of its own. */
    private Map<Integer, JobResult> forecast(Job job, @Nullable Model model) {
        double[] weights = book.weights();
        List<Integer> held = IntStream.range(0, weights.length)
                .filter(i -> weights[i] != 0)
                .boxed()
                .toList();
        List<Job> jobs = held.stream()
                .map(i -> new Job(
                        book.sample(i),
                        model == null ? null : model.spec(),
                        job.methods(),
                        job.refits(),
                        job.levels().stream()
                                .map(level -> weights[i] > 0 ? level : mirrored(level))
                                .toList(),
                        job.horizon(),
                        job.seed(),
                        null,
                        null,
                        new Valuation(new HeldPositions(new double[] {1}, new double[][] {book.returns()[i]}), 0)))
                .toList();
        Map<Integer, JobResult> results = new TreeMap<>();
        new JobRunner(run.workers(), () -> {})
                .run(jobs, (own, result) -> results.put(held.get(results.size()), result));
        if (model != null) {
            warnOfPersistence(model, results);
        }
        return results;
    }

    /** One warning serves all the assets. A model that estimates no volatility is as persistent as the user chose. */
    private void warnOfPersistence(Model model, Map<Integer, JobResult> results) {
        ModelSpec spec = model.spec();
        if (spec.volatility().parameters().stream().noneMatch(spec::estimates)) {
            return;
        }
        List<String> names = run.workers()
                .submit(() -> results.entrySet().stream()
                        .filter(result -> Optional.ofNullable(result.getValue().lastGood())
                                .flatMap(estimate -> Estimate.persistenceWarning(spec, estimate.values()))
                                .isPresent())
                        .map(result -> book.names().get(result.getKey()))
                        .toList())
                .await(failure -> {
                    run.results().failPartly(Failures.describe(failure, List.of(model.volatility())), failure);
                    return List.of();
                });
        if (!names.isEmpty()) {
            run.results()
                    .warn(model.volatility().label() + " "
                            + model.distribution().label() + ": persistence is 1 or more for "
                            + AlignedReturns.names(names.stream())
                            + ", so volatility there has no long-run level to return to.");
        }
    }

    private static Level mirrored(Level level) {
        return new Level(level.alpha(), level.side() == Side.LONG ? Side.SHORT : Side.LONG);
    }

    private Risk scaled(int position, MethodResult result, int level) {
        if (result.failure() != null) {
            return BookRisk.UNKNOWN;
        }
        double size = Math.abs(book.weights()[position]);
        Risk unit = result.periods().get(0).risks().get(level);
        return new Risk(size * unit.valueAtRisk(), size * unit.expectedShortfall());
    }
}
