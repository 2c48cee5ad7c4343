package org.quantail.cluster;

import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.OutOfMemoryHandler;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.service.host.Cluster;
import org.quantail.support.text.Text;

/** A worker as a member of a Hazelcast cluster. */
final class HazelcastWorker implements Cluster.Membership, Worker.Presence {
    /** Time for the work that filled the heap to fail, and between tries to join again. */
    private static final long RECOVERY_MILLIS = 5000;

    private final ClusterSettings settings;
    private final Consumer<String> log;
    private final Handler warnings;
    private final EventLoop sweeper;
    private final Worker worker;
    private volatile @Nullable HazelcastInstance member;
    private volatile boolean starved;

    HazelcastWorker(ClusterSettings settings, Function<Worker.Presence, Worker> newWorker, Consumer<String> log) {
        this.settings = settings;
        this.log = log;
        this.warnings = new Forwarder();
        this.sweeper = new EventLoop(failure -> log.accept("A run's work could not be ended: " + failure));
        this.worker = newWorker.apply(this);
    }

    /** Joins the other members, and stays one until it is closed. */
    void join() {
        // Hazelcast's own handler shuts the member down for good, and leaves a process that looks alive.
        Hazelcast.setOutOfMemoryHandler(new OutOfMemoryHandler() {
            @Override
            public void onOutOfMemory(OutOfMemoryError error, HazelcastInstance[] members) {
                starved = true;
            }
        });
        listen();
        HazelcastSetup.LOG.addHandler(warnings);
        sweeper.repeat(this::tend);
    }

    private void tend() {
        try {
            worker.sweep();
            if (starved) {
                Thread.sleep(RECOVERY_MILLIS);
                rejoin();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError e) {
            starved = true; // The heap is still full, so the next turn tries again.
        }
    }

    /** Some of the member's threads may have died, so a new one takes its place. */
    private void rejoin() {
        try {
            Objects.requireNonNull(member).getLifecycleService().terminate();
            worker.sweep();
            starved = false;
            listen();
            log.accept("The worker ran out of memory, and has joined the cluster again " + describe() + ".");
        } catch (RuntimeException e) {
            starved = true;
            log.accept("The worker ran out of memory, and cannot yet join the cluster again: " + e.getMessage());
        }
    }

    /** Starts a member on the first of this machine's addresses that is free. */
    private void listen() {
        List<InetSocketAddress> addresses = settings.ownAddresses();
        for (InetSocketAddress address : addresses) {
            try {
                member = HazelcastSetup.start(
                        () -> Hazelcast.newHazelcastInstance(HazelcastSetup.worker(settings, address, worker::answer)));
                return;
            } catch (HazelcastException e) {
                if (Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                        .noneMatch(BindException.class::isInstance)) {
                    throw e;
                }
            }
        }
        throw new InputException("the worker cannot listen on " + ClusterSettings.text(addresses)
                + ": the port is taken, or not allowed. Set cluster.address to another.");
    }

    @Override
    public boolean isThisWorker(UUID id) {
        // A member's id changes when two halves of a cluster merge.
        return ask(instance -> instance.getCluster().getLocalMember().getUuid().equals(id));
    }

    @Override
    public boolean isConnected(UUID run) {
        return ask(instance -> instance.getClientService().getConnectedClients().stream()
                .anyMatch(client -> client.getUuid().equals(run)));
    }

    /** Requests may come before the member has quite started, and while it stops. */
    private boolean ask(Predicate<HazelcastInstance> question) {
        HazelcastInstance instance = member;
        try {
            return instance != null && question.test(instance);
        } catch (IllegalStateException e) {
            return false;
        }
    }

    @Override
    public String describe() {
        com.hazelcast.cluster.Cluster cluster = Objects.requireNonNull(member).getCluster();
        return "on " + ClusterSettings.text(cluster.getLocalMember().getSocketAddress()) + " with "
                + Text.count(settings.threads(), "thread") + "; it has "
                + Text.count(cluster.getMembers().size(), "worker");
    }

    @Override
    public void close() {
        sweeper.close();
        worker.close();
        HazelcastSetup.LOG.removeHandler(warnings);
        Objects.requireNonNull(member).shutdown();
    }

    private final class Forwarder extends Handler {
        @Override
        public void publish(LogRecord entry) {
            // A periodic task, such as the heartbeat, that fails so is only logged, and never runs again.
            if (entry.getThrown() instanceof OutOfMemoryError) {
                starved = true;
            }
            log.accept("Hazelcast: " + entry.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
