package org.quantail.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.codec.BlockCodec;

/** Hands a run's blocks to whichever worker has room, and to another if that one declines or is lost. */
final class Scheduler implements AutoCloseable {
    /** A block that brings its worker down must not go on to do so to every other. */
    private static final int MOST_WORKERS_LOST = 4;

    /** So that even a short run uses every worker, but one that hangs does not hold it up. */
    private static final Duration WAIT_FOR_ALL = Duration.ofSeconds(10);

    private final long started = System.nanoTime();
    private final Transport transport;
    private final SealedChannel line;
    private final Duration patience;
    private final EventLoop loop = new EventLoop(this::fail);
    private final Map<UUID, Peer> peers = new LinkedHashMap<>();
    private final Deque<PendingBlock> waiting = new ArrayDeque<>();
    private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private List<Peer> members = List.of();
    private @Nullable Throwable failure;
    private volatile int threads;

    /** A worker that answers no greeting for as long as {@code patience} is not waited for. */
    Scheduler(Transport transport, Secret secret, Duration patience) {
        this.transport = transport;
        this.line = new SealedChannel(transport, secret, loop);
        this.patience = patience;
    }

    /** Returns once a worker is ready, and fails if none will be. */
    void start() {
        loop.repeat(this::review);
        EventLoop.await(ready);
    }

    /** Returns the threads of the workers that are ready. */
    int threads() {
        return threads;
    }

    CompletableFuture<WorkerReply> submit(RequiredBuilds needs, BlockCodec.Order order) {
        PendingBlock ticket = new PendingBlock(needs, order);
        loop.execute(() -> {
            if (failure != null) {
                ticket.reply.completeExceptionally(failure);
            } else if (order.alone()) {
                waiting.addLast(ticket);
            } else {
                // The run is already waiting for this one.
                waiting.addFirst(ticket);
            }
            dispatch();
        });
        return ticket.reply;
    }

    private void review() {
        Map<UUID, String> now = transport.workers();
        members.stream().filter(peer -> !now.containsKey(peer.id)).forEach(this::lose);
        members = now.entrySet().stream()
                .map(worker -> peers.computeIfAbsent(worker.getKey(), id -> new Peer(id, worker.getValue())))
                .toList();
        members.stream().filter(Peer::needsGreeting).forEach(this::greet);
        requireWorkerFor(null);
        waiting.forEach(ticket -> requireWorkerFor(ticket.needs));
        dispatch();
        if (threads > 0
                && (members.stream().noneMatch(peer -> peer.isBeingGreeted)
                        || System.nanoTime() - started > WAIT_FOR_ALL.toNanos())) {
            ready.complete(true);
        }
    }

    private void requireWorkerFor(@Nullable RequiredBuilds needs) {
        if (members.isEmpty()) {
            throw failed("every worker of the cluster has been lost. If the run is kept, --resume continues it.");
        }
        if (members.stream().allMatch(peer -> peer.obstacle(needs, patience).isPresent())) {
            throw failed("no worker of the cluster can do the work.\n"
                    + members.stream()
                            .map(peer -> peer.address + " "
                                    + peer.obstacle(needs, patience).orElseThrow() + ".")
                            .collect(Collectors.joining("\n")));
        }
    }

    /** The command prints such a failure's message as it is. */
    static UncheckedIOException failed(String message) {
        return new UncheckedIOException(message, new IOException(message));
    }

    private void greet(Peer peer) {
        peer.isBeingGreeted = true;
        line.ask(peer, WorkerRequest.greeting(transport.run(), peer.id), reply -> {
            peer.isBeingGreeted = false;
            if (reply.kind() == WorkerReply.Kind.READY) {
                peer.ready(Integer.parseInt(reply.text()));
                dispatch();
            } else if (reply.kind() == WorkerReply.Kind.DECLINED) {
                peer.bar(reply.text());
            }
        });
    }

    private void dispatch() {
        threads = members.stream().mapToInt(Peer::threads).sum();
        for (Peer peer :
                members.stream().sorted(Comparator.comparingDouble(Peer::load)).toList()) {
            while (peer.hasRoom()) {
                Batch batch = Batch.take(waiting, peer::takes, threads).orElse(null);
                if (batch == null) {
                    break;
                }
                peer.inFlight.add(batch);
                WorkerRequest request = new WorkerRequest(transport.run(), peer.id, batch.needs, batch.orders);
                line.ask(peer, request, reply -> receive(peer, batch, reply));
            }
        }
    }

    private void receive(Peer peer, Batch batch, WorkerReply reply) {
        if (!peer.inFlight.contains(batch)) {
            return; // The worker was given up, and the blocks have gone elsewhere.
        }
        switch (reply.kind()) {
            case DONE -> {
                Iterator<WorkerReply> blocks = reply.blocks().iterator();
                for (PendingBlock ticket : batch.tickets) {
                    WorkerReply block = blocks.next();
                    peer.blocksDone += block.kind() == WorkerReply.Kind.RESULT ? 1 : 0;
                    ticket.reply.complete(block);
                }
            }
            case DECLINED -> {
                peer.decline(batch.needs, reply.text());
                batch.tickets.forEach(waiting::addFirst);
            }
            default -> lose(peer);
        }
        peer.inFlight.remove(batch);
        dispatch();
    }

    private void lose(Peer peer) {
        List<PendingBlock> tickets = peer.lose();
        tickets.forEach(waiting::addFirst);
        for (PendingBlock ticket : tickets) {
            if (++ticket.workersLost >= MOST_WORKERS_LOST) {
                throw failed(MOST_WORKERS_LOST + " times a worker was lost while it had the same block, of "
                        + ticket.needs.plugins().stream()
                                .map(RequiredBuilds.Named::id)
                                .collect(Collectors.joining(", "))
                        + ". The last was " + peer.address + ": see its log.");
            }
        }
    }

    private void fail(Throwable cause) {
        failure = failure == null ? cause : failure;
        ready.completeExceptionally(cause);
        peers.values().forEach(peer -> {
            peer.inFlight.forEach(batch -> waiting.addAll(batch.tickets));
            peer.inFlight.clear();
        });
        waiting.forEach(ticket -> ticket.reply.completeExceptionally(cause));
        waiting.clear();
    }

    /** Says who did the work, and what went wrong that the run overcame. Call it after closing. */
    List<String> notes() {
        return failure == null ? Peer.notes(peers.values(), line.traffic()) : List.of();
    }

    @Override
    public void close() {
        loop.close();
        transport.close();
    }
}
