package org.quantail.cluster;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.quantail.api.Plugin;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Unavailable;
import org.quantail.engine.codec.BlockCodec;
import org.quantail.engine.codec.ResultCodec;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.work.Workers;

/** A worker's part in one run. Like a local run it has a lease and threads of its own, so a plugin fails or is swapped as it would be there. */
final class WorkerRun {
    private final Lease lease;
    private final Inventory inventory;
    private final Workers workers;
    private final Map<RequiredBuilds, List<Plugin>> checked = new HashMap<>();
    private final Set<Thread> waiting = new HashSet<>();
    private final AtomicInteger blocksDone = new AtomicInteger();
    private volatile boolean ended;

    WorkerRun(Lease lease, Inventory inventory, Workers workers) {
        this.lease = lease;
        this.inventory = inventory;
        this.workers = workers;
    }

    /**
     * Runs a request's blocks, and waits for them.
     *
     * @throws CancellationException if the run ends first
     */
    WorkerReply work(WorkerRequest request) throws Declined {
        List<Plugin> plugins = plugins(request.needs());
        List<BlockCodec.Order> orders = request.orders().stream()
                .map(order -> BlockCodec.decode(order, plugins))
                .toList();
        List<Optional<JobResult>> results;
        try {
            results = submit(orders).stream().map(Supplier::get).toList();
        } finally {
            stopWaiting();
        }
        // Ending the run interrupts its threads, and what a plugin makes of that is no result.
        requireOpen();
        return WorkerReply.done(results.stream().map(this::reply).toList());
    }

    private WorkerReply reply(Optional<JobResult> result) {
        if (result.isEmpty()) {
            return new WorkerReply(WorkerReply.Kind.NEEDS_EARLIER, "");
        }
        blocksDone.incrementAndGet();
        return new WorkerReply(WorkerReply.Kind.RESULT, ResultCodec.encode(result.get()));
    }

    /** Queues the blocks, and returns what waits for each. */
    private List<Supplier<Optional<JobResult>>> submit(List<BlockCodec.Order> orders) {
        synchronized (waiting) {
            requireOpen();
            waiting.add(Thread.currentThread());
            return orders.stream().map(this::start).toList();
        }
    }

    private Supplier<Optional<JobResult>> start(BlockCodec.Order order) {
        Workers.Task<Optional<JobResult>> task = workers.submit(order::run);
        return () ->
                task.await(failure -> Optional.of(JobResult.failed(order.block().job(), failure)));
    }

    private void stopWaiting() {
        synchronized (waiting) {
            waiting.remove(Thread.currentThread());
            // The thread is the transport's, and must not go back to it interrupted.
            Thread.interrupted();
        }
    }

    private void requireOpen() {
        if (ended) {
            throw new CancellationException();
        }
    }

    private synchronized List<Plugin> plugins(RequiredBuilds needs) throws Declined {
        requireOpen();
        List<Plugin> plugins = checked.get(needs);
        if (plugins == null) {
            List<BundleBuild> own =
                    needs.plugins().stream().map(RequiredBuilds.Named::jar).toList();
            require(own, offered(needs));
            plugins = needs.plugins().stream()
                    .<Plugin>map(named ->
                            lease.resolve(named.kind().spi(), named.label()).plugin())
                    .toList();
            for (Plugin plugin : plugins) {
                Optional<Unavailable> failure = lease.failure(plugin);
                if (failure.isPresent()) {
                    throw new Declined("has a fault: " + failure.get().getMessage());
                }
            }
            // Only now are the plugins' bundles installed and wired.
            require(needs.jars(), inventory.behind(own));
            checked.put(needs, plugins);
        }
        return plugins;
    }

    private List<BundleBuild> offered(RequiredBuilds needs) {
        return lease.offers().stream()
                .map(Lease.Offer::provider)
                .filter(provider -> needs.plugins().stream()
                        .anyMatch(named -> named.jar().name().equals(provider.bundle())))
                .map(BundleBuild::of)
                .toList();
    }

    private static void require(List<BundleBuild> wanted, List<BundleBuild> atHand) throws Declined {
        Optional<String> missing = RequiredBuilds.missing(wanted, atHand);
        if (missing.isPresent()) {
            throw new Declined(missing.get());
        }
    }

    /** Cancels what is under way, and returns how many blocks were done. */
    synchronized int end() {
        synchronized (waiting) {
            ended = true;
            waiting.forEach(Thread::interrupt);
        }
        workers.close();
        lease.close();
        return blocksDone.get();
    }
}
