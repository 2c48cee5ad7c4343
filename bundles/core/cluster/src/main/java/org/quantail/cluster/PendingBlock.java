package org.quantail.cluster;

import java.util.concurrent.CompletableFuture;
import org.quantail.engine.codec.BlockCodec;

/** A block on its way through the cluster. */
final class PendingBlock {
    final RequiredBuilds needs;
    final BlockCodec.Order order;
    final CompletableFuture<WorkerReply> reply = new CompletableFuture<>();
    int workersLost;

    PendingBlock(RequiredBuilds needs, BlockCodec.Order order) {
        this.needs = needs;
        this.order = order;
    }
}
