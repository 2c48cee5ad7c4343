package org.quantail.cluster;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.VarMethod;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.engine.work.Workers;

/** Real workers, in this process, behind a transport that a test can break. */
final class FakeCluster implements Transport {
    static final Secret SECRET = new Secret("a secret that the tests' workers share");
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private final UUID run = UUID.randomUUID();
    private final List<Node> members = new CopyOnWriteArrayList<>();
    private volatile boolean connected = true;

    /** The method "scaled", whose numbers depend on its release. */
    record Scaled(int release, Runnable beforeEachFit) implements VarMethod {
        @Override
        public String summary() {
            return "The last return's size, and some noise";
        }

        @Override
        public boolean usesModel() {
            return false;
        }

        @Override
        public Forecaster fit(History past) {
            beforeEachFit.run();
            return history -> {
                double size = Math.abs(history.latest(1)[0]) + history.random().nextDouble();
                return (side, alpha) -> new Risk(release * size, release * size / alpha);
            };
        }
    }

    static BundleBuild jar(String name, int release) {
        return new BundleBuild(name, release + ".0.0", Integer.toString(release).repeat(64));
    }

    static Lease lease(Scaled method, Runnable release) {
        BundleBuild jar = jar("com.acme.scaled", method.release());
        Provider provider = new Provider(
                Kind.METHOD,
                "scaled",
                jar.name(),
                jar.version(),
                Provider.Origin.DEPLOYED,
                () -> Optional.of(jar.sha256()));
        return new Lease(List.of(new Lease.Offer(provider, () -> method)), List.of(), release);
    }

    /** A worker with one thread. Set it up, then let it join. */
    final class Node implements Worker.Presence {
        final UUID id = UUID.randomUUID();
        final String name;
        final AtomicInteger fits = new AtomicInteger();
        final AtomicInteger openLeases = new AtomicInteger();
        final List<String> log = new CopyOnWriteArrayList<>();
        final List<byte[]> requests = new CopyOnWriteArrayList<>();
        final List<CompletableFuture<byte[]>> replies = new CopyOnWriteArrayList<>();
        Secret secret = SECRET;
        int pluginRelease = 1;
        int engineRelease = 1;
        Runnable beforeEachFit = () -> {};
        UnaryOperator<byte[]> network = reply -> reply;
        Worker worker;

        Node(String name) {
            this.name = name;
        }

        Node join() {
            Scaled method = new Scaled(pluginRelease, () -> {
                fits.incrementAndGet();
                beforeEachFit.run();
            });
            worker = new Worker(
                    secret,
                    1,
                    this,
                    () -> {
                        openLeases.incrementAndGet();
                        return new WorkerRun(
                                lease(method, openLeases::decrementAndGet),
                                inventory(engineRelease),
                                new Workers(1, PATIENCE));
                    },
                    (who, what, outcome) -> log.add(outcome));
            members.add(this);
            return this;
        }

        void dropConnection() {
            replies.forEach(reply -> reply.completeExceptionally(new IOException("connection reset")));
        }

        /** Leaves without a word about the requests that it had. */
        void vanish() {
            members.remove(this);
        }

        @Override
        public boolean isThisWorker(UUID other) {
            return id.equals(other);
        }

        @Override
        public boolean isConnected(UUID other) {
            return connected && run.equals(other);
        }
    }

    static Inventory inventory(int engineRelease) {
        return plugins -> {
            List<BundleBuild> jars = new ArrayList<>(plugins);
            jars.add(jar("org.quantail.engine", engineRelease));
            return jars;
        };
    }

    Node node(String name) {
        return new Node(name);
    }

    @Override
    public UUID run() {
        return run;
    }

    @Override
    public Map<UUID, String> workers() {
        Map<UUID, String> workers = new LinkedHashMap<>();
        members.forEach(node -> workers.put(node.id, node.name));
        return workers;
    }

    @Override
    public CompletableFuture<byte[]> send(UUID worker, byte[] request) {
        CompletableFuture<byte[]> reply = new CompletableFuture<>();
        members.stream().filter(node -> node.id.equals(worker)).forEach(node -> {
            node.requests.add(request);
            node.replies.add(reply);
            Thread thread = new Thread(() -> reply.complete(node.network.apply(node.worker.answer(request))));
            thread.setDaemon(true);
            thread.start();
        });
        return reply;
    }

    @Override
    public void close() {
        connected = false;
        members.forEach(node -> node.worker.sweep());
    }
}
