package org.quantail.engine.forecast;

import java.util.Optional;
import java.util.function.Function;
import org.quantail.engine.work.Workers;

/**
 * Runs blocks on this process's threads.
 *
 * @param workers the threads
 * @param afterEachRefit is called from any thread, to show progress
 */
public record LocalBlocks(Workers workers, Runnable afterEachRefit) implements BlockExecutor {
    private static final int BLOCKS_AHEAD_PER_THREAD = 32;

    @Override
    public int blocksAhead() {
        return BLOCKS_AHEAD_PER_THREAD * workers.threads();
    }

    @Override
    public Pending start(Block block) {
        Workers.Task<Optional<JobResult>> alone = workers.submit(() -> block.runAlone(afterEachRefit));
        Function<Throwable, JobResult> failed = failure -> JobResult.failed(block.job(), failure);
        return lastGood -> alone.await(failed.andThen(Optional::of))
                .orElseGet(() -> workers.submit(() -> block.runAfter(lastGood, afterEachRefit))
                        .await(failed));
    }

    @Override
    public void skip(Block block) {
        block.refits().forEach(refit -> afterEachRefit.run());
    }
}
