package org.quantail.cluster;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.cluster.Member;
import com.hazelcast.core.ExecutionCallback;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.IExecutorService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** A Hazelcast client of one run's own. So the workers learn that the run is over, however it ends, when it disconnects. */
final class HazelcastTransport implements Transport {
    private final HazelcastInstance client;
    private final IExecutorService executor;
    private final UUID run;

    private HazelcastTransport(HazelcastInstance client) {
        this.client = client;
        this.run = client.getLocalEndpoint().getUuid();
        this.executor = client.getExecutorService(HazelcastSetup.NAME);
    }

    static Transport connect(ClusterSettings settings) {
        HazelcastInstance client = null;
        try {
            client = HazelcastSetup.start(() -> HazelcastClient.newHazelcastClient(HazelcastSetup.run(settings)));
            return new HazelcastTransport(client);
        } catch (RuntimeException e) {
            boolean cancelled = Thread.interrupted();
            if (client != null) {
                client.shutdown();
            }
            if (cancelled) {
                throw new CancellationException();
            }
            throw new UncheckedIOException(
                    "no worker is reachable at " + ClusterSettings.text(settings.members())
                            + ".\nStart one with quantail serve --cluster, correct the setting cluster.members, or leave out --cluster.",
                    new IOException(e));
        }
    }

    @Override
    public UUID run() {
        return run;
    }

    private Set<Member> members() {
        try {
            return client.getLifecycleService().isRunning()
                    ? client.getCluster().getMembers()
                    : Set.of();
        } catch (IllegalStateException e) {
            return Set.of(); // The client has shut itself down, after trying for as long as cluster.wait.
        }
    }

    @Override
    public Map<UUID, String> workers() {
        Map<UUID, String> workers = new LinkedHashMap<>();
        members().forEach(member -> workers.put(member.getUuid(), ClusterSettings.text(member.getSocketAddress())));
        return workers;
    }

    @Override
    public CompletableFuture<byte[]> send(UUID worker, byte[] request) {
        CompletableFuture<byte[]> reply = new CompletableFuture<>();
        try {
            Member target = members().stream()
                    .filter(member -> member.getUuid().equals(worker))
                    .findFirst()
                    .orElseThrow();
            executor.submitToMember(new SealedTask(request, SealedTask.NO_ANSWER), target, new ExecutionCallback<>() {
                @Override
                public void onResponse(byte[] answer) {
                    reply.complete(Objects.requireNonNullElse(answer, new byte[0]));
                }

                @Override
                public void onFailure(Throwable failure) {
                    reply.completeExceptionally(failure);
                }
            });
        } catch (RuntimeException e) {
            reply.completeExceptionally(e);
        }
        return reply;
    }

    @Override
    public void close() {
        // A cancelled run must still disconnect.
        boolean interrupted = Thread.interrupted();
        client.shutdown();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
