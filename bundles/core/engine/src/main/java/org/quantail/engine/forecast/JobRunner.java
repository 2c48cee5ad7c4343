package org.quantail.engine.forecast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.work.Workers;

/** Cuts jobs into blocks, has them run, and hands back the jobs' results in order. */
public final class JobRunner {
    private final BlockExecutor executor;

    private record Started(int refits, BlockExecutor.Pending result) {}

    /** Creates a runner that uses this process's threads, and calls {@code afterEachRefit} from any of them. */
    public JobRunner(Workers workers, Runnable afterEachRefit) {
        this(new LocalBlocks(workers, afterEachRefit));
    }

    /** Creates a runner that leaves each block to an executor. */
    public JobRunner(BlockExecutor executor) {
        this.executor = executor;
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
                while (waiting.hasNext() && started.size() < executor.blocksAhead()) {
                    Block block = waiting.next();
                    started.add(new Started(block.refits().size(), executor.start(block)));
                }
                Started next = started.remove();
                JobResult result = next.result().await(lastGood);
                results.add(result);
                lastGood = result.lastGood();
                refitsLeft -= next.refits();
            }
            receiver.accept(job, JobResult.join(job, results));
        }
    }
}
