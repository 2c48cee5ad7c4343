package org.quantail.commands.risk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.VarMethod;
import org.quantail.commands.Console;
import org.quantail.engine.forecast.BlockExecutor;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.JobRunner;
import org.quantail.engine.forecast.LocalBlocks;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.forecast.Refit;
import org.quantail.engine.portfolio.JointModel;
import org.quantail.engine.work.Workers;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** The jobs of a run. Combinations that differ only in their method share one job, and so their fits. */
final class Plan {
    /** Below this many days, estimates of a volatility model are too loose to pass without a word. */
    static final int SHORT_SAMPLE = 250;

    private final RiskOptions options;
    private final Findings findings;
    private final List<Job> jobs = new ArrayList<>();
    private final Deque<Group> groups = new ArrayDeque<>();

    // A run holds the jobs of all its series, so these share their lists.
    private final Map<List<Combination>, Cells> shared = new HashMap<>();

    private record Cells(List<Combination> combinations, List<VarMethod> methods, List<Level> levels) {}

    private record Group(Input input, List<Combination> cells) {}

    /** One combination's forecasts for one series. */
    record Outcome(Input input, Combination cell, Job job, JobResult whole, MethodResult own) {}

    Plan(RiskOptions options, Findings findings) {
        this.options = options;
        this.findings = findings;
    }

    /** Adds a series. A combination that cannot run on it is recorded as failed. */
    void add(Input input, List<Combination> grid, List<Refit> refits) {
        Refit first = refits.get(0);
        Map<List<String>, List<Combination>> byModel = new LinkedHashMap<>();
        for (Combination cell : grid) {
            try {
                cell.check(input, first.windowEnd(), options.horizon());
                byModel.computeIfAbsent(
                                cell.model() == null ? List.of() : cell.model().key(), key -> new ArrayList<>())
                        .add(cell);
                warnIfShort(input, cell, first.windowEnd() - first.windowStart(), findings);
            } catch (RuntimeException e) {
                fail(input, cell, e);
            }
        }
        for (List<Combination> sameModel : byModel.values()) {
            Cells cells = shared.computeIfAbsent(sameModel, this::cells);
            Model model = sameModel.get(0).model();
            JointModel joint = model == null || model.correlation() == null
                    ? null
                    : new JointModel(
                            Objects.requireNonNull(input.portfolio()),
                            model.spec(),
                            model.correlation().plugin());
            jobs.add(new Job(
                    input.sample(),
                    model == null || joint != null ? null : model.spec(),
                    cells.methods(),
                    refits,
                    cells.levels(),
                    options.horizon(),
                    options.seed,
                    model == null ? null : model.saved(),
                    joint));
            groups.add(new Group(input, cells.combinations()));
        }
    }

    private Cells cells(List<Combination> combinations) {
        List<VarMethod> methods = combinations.stream()
                .map(cell -> Objects.requireNonNull(cell.method()).plugin())
                .toList();
        return new Cells(combinations, methods, options.levels());
    }

    /** Adds the forecast after a series' last day, from a window of at most so many. */
    void addForecast(Input input, List<Combination> grid, int window) {
        if (window != Refit.EXPANDING && window > input.size()) {
            findings.warn(input.name() + ": --window is shortened to the " + input.size() + " returns that there are.");
        }
        add(input, grid, Refit.afterLastDay(input.size(), window));
    }

    static void warnIfShort(Input input, Combination cell, int days, Findings findings) {
        if (days < SHORT_SAMPLE
                && cell.model() != null
                && cell.model().saved() == null
                && cell.model().spec().estimatedCount() > 0) {
            findings.warn(input.name() + ": estimates from " + days + " returns are imprecise. Use " + SHORT_SAMPLE
                    + " or more.");
        }
    }

    /** A model's warning names a return by its place in the window, so it reads anew at every refit. The first stands for all. */
    private void warnOfDoubts(Input input, Combination cell, Job job, JobResult result) {
        List<JobResult.AcceptedRefit> doubted = result.acceptedRefits().stream()
                .filter(refit -> !refit.warnings().isEmpty())
                .toList();
        if (doubted.isEmpty()) {
            return;
        }
        JobResult.AcceptedRefit first = doubted.get(0);
        int start = job.refits().stream()
                .filter(refit -> refit.firstDay() == first.day())
                .findFirst()
                .orElseThrow()
                .windowStart();
        String subject = input.name() + ": "
                + Objects.requireNonNull(cell.model()).volatility().label() + " "
                + cell.model().distribution().label() + ": "
                + (job.refits().size() == 1
                        ? ""
                        : doubted.size() + " of " + Text.count(job.refits().size(), "refit")
                                + " are in doubt. In the first, ")
                + "counting returns from "
                + (job.given() == null ? input.series().label(start) : "the start of the saved days") + ", ";
        first.warnings().forEach(warning -> findings.warn(subject + warning));
    }

    private void fail(Input input, Combination cell, Throwable failure) {
        String message = cell.explain(input, failure);
        options.levels().forEach(level -> findings.fail(fields(input, cell, level), message, failure));
    }

    /** Returns the fields that open a result at one level. */
    Fields fields(Input input, Combination cell, Level level) {
        return atLevel(cell.fields(input.name()), level, options.horizon());
    }

    static Fields atLevel(Fields names, Level level, int horizon) {
        return names.put("alpha", level.alpha())
                .put("side", RiskOptions.word(level.side()))
                .put("horizon", horizon);
    }

    /** Runs the jobs, and passes on each combination that succeeds, in order. */
    void run(Workers workers, Console console, Consumer<Outcome> receiver) {
        run(workers, console, local -> local, receiver, () -> {});
    }

    /** Runs the jobs on whatever stands in for the local threads, and also says when the last combination of a series is done. */
    void run(
            Workers workers,
            Console console,
            UnaryOperator<BlockExecutor> executor,
            Consumer<Outcome> receiver,
            Runnable afterEachSeries) {
        boolean severalSeries =
                groups.stream().map(group -> group.input().name()).distinct().count() > 1;
        try (ProgressBar progress = new ProgressBar(
                console, jobs.stream().mapToLong(job -> job.refits().size()).sum())) {
            new JobRunner(executor.apply(new LocalBlocks(workers, progress::step))).run(jobs, (job, result) -> {
                Group group = groups.remove();
                for (int i = 0; i < group.cells().size(); i++) {
                    Combination cell = group.cells().get(i);
                    MethodResult own = result.methods().get(i);
                    if (own.failure() != null) {
                        fail(group.input(), cell, own.failure());
                    } else {
                        own.warnings()
                                .forEach(warning -> findings.warn(
                                        (severalSeries ? group.input().name() + ": " : "") + cell.label() + ": "
                                                + warning));
                        warnOfDoubts(group.input(), cell, job, result);
                        receiver.accept(new Outcome(group.input(), cell, job, result, own));
                    }
                }
                if (groups.isEmpty() || !groups.element().input().equals(group.input())) {
                    afterEachSeries.run();
                }
            });
        }
    }
}
