package org.quantail.cluster;

import java.util.concurrent.CompletableFuture;
import org.quantail.engine.codec.BlockCodec;

/** A block on its way through the cluster. */
final class Ticket {
    final Needs needs;
    final BlockCodec.Order order;
    final CompletableFuture<Reply> reply = new CompletableFuture<>();
    int workersLost;

    Ticket(Needs needs, BlockCodec.Order order) {
        this.needs = needs;
        this.order = order;
    }
}
