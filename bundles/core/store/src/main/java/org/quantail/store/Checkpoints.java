package org.quantail.store;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.codec.ResultCodec;
import org.quantail.engine.forecast.Block;
import org.quantail.engine.forecast.BlockExecutor;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobResult;

/**
 * Answers a block from the log if it is there, and otherwise has it run and logs the result.
 *
 * <p>A block is known by its place in the order of starting, which only the data, the options and the bundles decide.
 */
final class Checkpoints implements BlockExecutor {
    private final BlockExecutor executor;
    private final BlockLog log;
    private final DiskErrors disk;
    private long nextKey;
    private @Nullable Job broken;

    /** A command may run several batches of jobs, which it numbers in the order in which it begins them. */
    Checkpoints(BlockExecutor executor, BlockLog log, int batch, DiskErrors disk) {
        this.executor = executor;
        this.log = log;
        this.disk = disk;
        this.nextKey = (long) batch << Integer.SIZE;
    }

    @Override
    public int blocksAhead() {
        return executor.blocksAhead();
    }

    @Override
    public Pending start(Block block) {
        long key = nextKey++;
        Optional<byte[]> stored = disk.get(() -> log.read(key));
        if (stored.isPresent()) {
            executor.skip(block);
            return lastGood -> ResultCodec.decode(stored.get());
        }
        Pending pending = executor.start(block);
        return lastGood -> {
            JobResult result = pending.await(lastGood);
            if (isLasting(block.job(), result)) {
                disk.run(() -> log.append(key, ResultCodec.encode(result)));
            }
            return result;
        };
    }

    /**
     * A failure may be the machine's, such as a time limit or a lack of memory, so it is tried again. Where it cost the
     * block's estimate, so are the job's later blocks, which may have needed that.
     */
    private boolean isLasting(Job job, JobResult result) {
        boolean failed = result.methods().stream().anyMatch(method -> method.failure() != null);
        if (failed && result.lastGood() == null) {
            broken = job;
        }
        return !failed && !job.equals(broken);
    }
}
