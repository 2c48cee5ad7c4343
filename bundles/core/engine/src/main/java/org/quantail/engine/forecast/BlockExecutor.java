package org.quantail.engine.forecast;

import org.jspecify.annotations.Nullable;
import org.quantail.engine.estimation.Estimate;

/**
 * Who runs a block: this process's threads, a store of earlier results, or another process.
 *
 * <p>One thread starts the blocks, and awaits each once, in the order in which it started them.
 */
public interface BlockExecutor {
    /** A block that has been started. */
    @FunctionalInterface
    interface Pending {
        /**
         * Waits for the result. A plugin's failure is a part of it.
         *
         * @param lastGood the last good estimate of the job's earlier blocks, for a block whose first refit fails
         */
        JobResult await(@Nullable Estimate lastGood);
    }

    /** Returns how many blocks it takes to keep every thread busy while an earlier one is awaited. */
    int blocksAhead();

    /** Starts a block, and does not wait for it. */
    Pending start(Block block);

    /** Is told of a block that another executor has answered, so that progress counts it. */
    default void skip(Block block) {}
}
