package org.quantail.service.run;

import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.result.Unit;
import org.quantail.api.service.DescribeRequest;
import org.quantail.api.service.EvaluateRequest;
import org.quantail.api.service.Request;
import org.quantail.api.service.RunListener;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Unavailable;
import org.quantail.engine.forecast.BlockExecutor;
import org.quantail.engine.forecast.LocalBlocks;
import org.quantail.engine.work.Workers;
import org.quantail.service.host.Cluster;
import org.quantail.service.host.Environment;
import org.quantail.service.host.Recording;
import org.quantail.support.platform.Settings;

/** What one call of the service has while it works. One thread uses it. */
public final class Run {
    private final Request<?> request;
    private final Environment environment;
    private final RunListener listener;
    private final ResultBuilder results;
    private final Progress progress;
    private @Nullable Workers workers;
    private Cluster.@Nullable Connection cluster;

    private Run(Request<?> request, Environment environment, RunListener listener) {
        this.request = request;
        this.environment = environment;
        this.listener = listener;
        this.results = new ResultBuilder(
                environment.lease(), listener, unit(), request.has("returns") || request.has("changes"));
        this.progress = new Progress(listener);
    }

    /** Does some work in a new run, and then frees the run's threads. */
    public static <T> T perform(
            Request<?> request, Environment environment, RunListener listener, Function<Run, T> work) {
        OutputFiles.requireSeparate(request, environment);
        Run run = new Run(request, environment, listener);
        try {
            return work.apply(run);
        } catch (Unavailable e) {
            throw new InputException(Objects.toString(e.getMessage()), e);
        } catch (InputException e) {
            // A plugin that cannot be had has no parameters, which may be all that is wrong with the request.
            String message = Objects.toString(e.getMessage());
            List<String> causes = environment.lease().failures().stream()
                    .filter(cause -> !message.contains(cause))
                    .toList();
            throw causes.isEmpty() ? e : new InputException(causes.get(0) + "\n" + message, e);
        } finally {
            run.end();
        }
    }

    private void end() {
        try {
            if (workers != null) {
                workers.close();
            }
            progress.end();
        } finally {
            if (cluster != null) {
                cluster.close();
            }
        }
    }

    /** Returns what was asked. */
    public Request<?> request() {
        return request;
    }

    /** Returns what the figures are measured in. */
    public Unit unit() {
        if (texts("changes").contains("absolute")) {
            return Unit.ABSOLUTE;
        }
        boolean pnl = request.has("returns") ? texts("returns").contains("pnl") : request instanceof EvaluateRequest;
        return pnl ? Unit.PNL : Unit.PERCENT;
    }

    /** Returns the values of an option that takes text. */
    public List<String> texts(String option) {
        return request.values(option, String.class);
    }

    /** Returns the value of an option that takes a whole number, and was given or has a default. */
    public int integer(String option) {
        return Math.toIntExact(request.value(option, Long.class).orElseThrow());
    }

    /** Returns the seed of whatever is simulated. */
    public long seed() {
        return request.value("seed", Long.class).orElseThrow();
    }

    /** Returns the process's part. */
    public Environment environment() {
        return environment;
    }

    /** Returns the plugins. */
    public Lease lease() {
        return environment.lease();
    }

    /** Returns the installation's settings. A kept run records those that are read. */
    public Settings settings() {
        return recording().watch(environment.settings());
    }

    /** Returns the keeper of the run. */
    public Recording recording() {
        return environment.recording();
    }

    /** Returns the caller's listener. */
    public RunListener listener() {
        return listener;
    }

    /** Returns what gathers the results. */
    public ResultBuilder results() {
        return results;
    }

    /** Returns the count of fits. */
    public Progress progress() {
        return progress;
    }

    /** Returns the threads on which plugins compute. */
    public Workers workers() {
        if (workers == null) {
            boolean limited = !(request instanceof DescribeRequest) && request.has("threads");
            workers = new Workers(
                    limited ? integer("threads") : Runtime.getRuntime().availableProcessors(),
                    settings().seconds("plugin.timeout"));
        }
        return workers;
    }

    /** Leaves the blocks of this run to the workers of the cluster, and fails if there are none. */
    public void useCluster() {
        cluster = environment.cluster().connect(lease(), listener::note);
    }

    /** Returns the local threads as an executor, which counts progress. */
    public BlockExecutor localExecutor() {
        return new LocalBlocks(workers(), progress::step);
    }

    /** Returns who runs a backtest's blocks: the local threads or the cluster, with checkpoints if the run is kept. */
    public BlockExecutor executor() {
        return recording().checkpointed(cluster == null ? localExecutor() : cluster.insteadOf(localExecutor()));
    }

    /** Opens the file that an option names for output, if it is given. */
    public Optional<PendingFile> output(String option) {
        return request.value(option, String.class)
                .map(name -> new PendingFile("--" + option + " " + name, environment.resolve(name)));
    }

    /** Refuses a name that {@link #output} would, before the work. A pipe is not tried: it would take that for its end. */
    public void checkOutput(String option) {
        request.value(option, String.class)
                .map(environment::resolve)
                .filter(file -> !Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file))
                .flatMap(file -> output(option))
                .ifPresent(PendingFile::close);
    }
}
