package org.quantail.engine.forecast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.work.Workers;

/** Runs jobs on all workers, and hands back their results in order. */
public final class JobRunner {
    private static final int BLOCKS_AHEAD_PER_THREAD = 32;

    private final Workers workers;
    private final Runnable afterEachRefit;

    private record Started(Block block, Workers.Task<Optional<JobResult>> task) {}

    /** Creates a runner that calls {@code afterEachRefit} from any thread, to show progress. */
    public JobRunner(Workers workers, Runnable afterEachRefit) {
        this.workers = workers;
        this.afterEachRefit = afterEachRefit;
    }

    /** Runs the jobs. Only a bounded number of blocks is ahead of the receiver, so memory does not grow with them. */
    public void run(List<Job> jobs, BiConsumer<Job, JobResult> receiver) {
        Iterator<Block> waiting =
                jobs.stream().flatMap(job -> Block.cut(job).stream()).iterator();
        Deque<Started> started = new ArrayDeque<>();
        for (Job job : jobs) {
            List<JobResult> results = new ArrayList<>();
            Estimate lastGood = null;
            int refitsLeft = job.refits().size();
            while (refitsLeft > 0) {
                while (waiting.hasNext() && started.size() < BLOCKS_AHEAD_PER_THREAD * workers.threads()) {
                    Block block = waiting.next();
                    started.add(new Started(block, workers.submit(() -> block.runAlone(afterEachRefit))));
                }
                Started next = started.remove();
                JobResult result = finish(next, lastGood);
                results.add(result);
                lastGood = result.lastGood();
                refitsLeft -= next.block().refits().size();
            }
            receiver.accept(job, JobResult.join(job, results));
        }
    }

    private JobResult finish(Started started, @Nullable Estimate lastGood) {
        Block block = started.block();
        Function<Throwable, JobResult> failed = failure -> JobResult.failed(block.job(), failure);
        return started.task()
                .await(failed.andThen(Optional::of))
                .orElseGet(() -> workers.submit(() -> block.runAfter(lastGood, afterEachRefit))
                        .await(failed));
    }
}
