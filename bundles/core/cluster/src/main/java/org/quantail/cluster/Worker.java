package org.quantail.cluster;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.quantail.support.platform.Audit;

/** Answers requests. It reads nothing of one until the seal has been checked. */
final class Worker implements AutoCloseable {
    private final Secret secret;
    private final int threads;
    private final Presence presence;
    private final Supplier<WorkerRun> newRun;
    private final Audit audit;
    private final Map<UUID, WorkerRun> runs = new HashMap<>();
    private volatile boolean closed;

    /** What the transport knows of this worker's place in the cluster. */
    interface Presence {
        boolean isThisWorker(UUID worker);

        boolean isConnected(UUID run);
    }

    Worker(Secret secret, int threads, Presence presence, Supplier<WorkerRun> newRun, Audit audit) {
        this.secret = secret;
        this.threads = threads;
        this.presence = presence;
        this.newRun = newRun;
        this.audit = audit;
    }

    /** Returns the sealed reply, once the work is done. A stranger gets no bytes, and so nothing to guess the secret from. */
    byte[] answer(byte[] sealed) {
        Optional<byte[]> body = secret.openRequest(sealed);
        if (body.isEmpty()) {
            audit.record("cluster", "task", "refused: it is not sealed with this worker's secret");
            return new byte[0];
        }
        return secret.sealReply(sealed, reply(body.get()).bytes());
    }

    private WorkerReply reply(byte[] body) {
        try {
            WorkerRequest request = WorkerRequest.read(body);
            // Leaving the cluster takes a while, and meanwhile it must not say that it is ready.
            if (closed || !presence.isThisWorker(request.worker()) || !presence.isConnected(request.run())) {
                return new WorkerReply(WorkerReply.Kind.AWAY, "");
            }
            if (!request.needs().java().equals(RequiredBuilds.THIS_JAVA)) {
                throw new Declined("has " + RequiredBuilds.THIS_JAVA + ", whose last digits may differ from those of "
                        + request.needs().java());
            }
            return request.isGreeting()
                    ? new WorkerReply(WorkerReply.Kind.READY, Integer.toString(threads))
                    : run(request.run()).work(request);
        } catch (CancellationException e) {
            return new WorkerReply(WorkerReply.Kind.AWAY, "");
        } catch (Declined e) {
            return decline(Objects.toString(e.getMessage()));
        } catch (RuntimeException | LinkageError e) {
            return decline("could not prepare the task: " + e);
        }
    }

    private WorkerReply decline(String reason) {
        audit.record("cluster", "task", "declined: this worker " + reason);
        return new WorkerReply(WorkerReply.Kind.DECLINED, reason);
    }

    private synchronized WorkerRun run(UUID id) {
        if (closed) {
            throw new CancellationException();
        }
        return runs.computeIfAbsent(id, unused -> {
            audit.record("cluster", "run " + id, "started");
            return newRun.get();
        });
    }

    /** Ends the work of runs that have disconnected: those that finished, were cancelled or died. */
    synchronized void sweep() {
        for (UUID id : runs.keySet().stream().toList()) {
            if (closed || !presence.isConnected(id)) {
                int blocks = Objects.requireNonNull(runs.remove(id)).end();
                audit.record("cluster", "run " + id, "ended, blocks done: " + blocks);
            }
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        sweep();
    }
}
