package org.quantail.cluster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.quantail.api.InputException;
import org.quantail.catalog.Lease;
import org.quantail.engine.codec.BlockCodec;
import org.quantail.engine.codec.ResultCodec;
import org.quantail.engine.forecast.Block;
import org.quantail.engine.forecast.BlockExecutor;
import org.quantail.engine.forecast.Job;
import org.quantail.service.host.Cluster;

/** A run whose blocks the workers do. */
final class RemoteRun implements Cluster.Connection {
    private static final int BLOCKS_AHEAD_PER_THREAD = 48;

    private final Scheduler scheduler;
    private final Lease lease;
    private final Inventory inventory;
    private final Consumer<String> notes;
    private final Map<List<RequiredBuilds.Named>, RequiredBuilds> known = new HashMap<>();

    private RemoteRun(Scheduler scheduler, Lease lease, Inventory inventory, Consumer<String> notes) {
        this.scheduler = scheduler;
        this.lease = lease;
        this.inventory = inventory;
        this.notes = notes;
    }

    /** Returns once a worker is ready. */
    static RemoteRun start(Scheduler scheduler, Lease lease, Inventory inventory, Consumer<String> notes) {
        try {
            scheduler.start();
        } catch (RuntimeException e) {
            scheduler.close();
            throw e;
        }
        return new RemoteRun(scheduler, lease, inventory, notes);
    }

    @Override
    public BlockExecutor insteadOf(BlockExecutor local) {
        return new BlockExecutor() {
            @Override
            public int blocksAhead() {
                return BLOCKS_AHEAD_PER_THREAD * Math.max(1, scheduler.threads());
            }

            @Override
            public Pending start(Block block) {
                if (BlockCodec.plugins(block.job()).stream()
                        .anyMatch(plugin -> lease.failure(plugin).isPresent())) {
                    // It fails here, as it would with no cluster.
                    return local.start(block);
                }
                CompletableFuture<WorkerReply> alone = submit(new BlockCodec.Order(block, true, null));
                return lastGood -> {
                    WorkerReply reply = EventLoop.await(alone);
                    if (reply.kind() == WorkerReply.Kind.NEEDS_EARLIER) {
                        reply = EventLoop.await(submit(new BlockCodec.Order(block, false, lastGood)));
                    }
                    return ResultCodec.decode(reply.body());
                };
            }

            private CompletableFuture<WorkerReply> submit(BlockCodec.Order order) {
                return scheduler.submit(needs(order.block().job()), order).thenApply(reply -> {
                    if (reply.kind() == WorkerReply.Kind.RESULT) {
                        skip(order.block());
                    }
                    return reply;
                });
            }

            @Override
            public void skip(Block block) {
                local.skip(block);
            }
        };
    }

    private RequiredBuilds needs(Job job) {
        List<RequiredBuilds.Named> plugins = BlockCodec.plugins(job).stream()
                .map(plugin -> RequiredBuilds.Named.of(lease.origin(plugin)
                        .orElseThrow(() -> new InputException(
                                "this run has work that cannot be sent to another process. Leave out --cluster."))))
                .toList();
        return known.computeIfAbsent(
                plugins,
                unused -> new RequiredBuilds(
                        RequiredBuilds.THIS_JAVA,
                        plugins,
                        inventory.behind(
                                plugins.stream().map(RequiredBuilds.Named::jar).toList())));
    }

    @Override
    public void close() {
        scheduler.close();
        scheduler.notes().forEach(notes);
    }
}
