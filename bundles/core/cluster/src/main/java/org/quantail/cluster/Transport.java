package org.quantail.cluster;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** How one run reaches the workers. Nothing that it says is trusted. */
interface Transport extends AutoCloseable {
    /** Returns what the workers know this run by. */
    UUID run();

    /** Returns the address of each worker that is a member now. There are none once the cluster is out of reach. */
    Map<UUID, String> workers();

    /** Sends a request. The reply fails if the worker is lost. */
    CompletableFuture<byte[]> send(UUID worker, byte[] request);

    @Override
    void close();
}
