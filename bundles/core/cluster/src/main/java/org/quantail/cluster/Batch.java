package org.quantail.cluster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.quantail.engine.codec.BlockCodec;

/** Blocks that travel in one request. A round trip costs milliseconds of CPU, and many a block no more. */
final class Batch {
    private static final int MOST_BLOCKS = 5;
    /** Beyond this the bytes cost more than the trip. */
    private static final int ENOUGH_BYTES = 1 << 18;
    /** A batch is a small part of what is left for a thread, so that the workers finish together. */
    private static final int BATCHES_PER_THREAD = 4;

    final Needs needs;
    final List<Ticket> tickets = new ArrayList<>();
    final List<byte[]> orders = new ArrayList<>();

    private Batch(Needs needs) {
        this.needs = needs;
    }

    /** Removes the first waiting block that a worker takes, and some like it that follow. */
    static Optional<Batch> take(Collection<Ticket> waiting, Predicate<Needs> takes, int threads) {
        int most = Math.max(1, Math.min(MOST_BLOCKS, waiting.size() / (BATCHES_PER_THREAD * threads)));
        Optional<Batch> batch = waiting.stream()
                .map(ticket -> ticket.needs)
                .filter(takes)
                .findFirst()
                .map(Batch::new);
        batch.ifPresent(chosen -> {
            chosen.fill(waiting.iterator(), most);
            // Not before: if encoding fails, so must every block that waits.
            chosen.tickets.forEach(waiting::remove);
        });
        return batch;
    }

    private void fill(Iterator<Ticket> waiting, int most) {
        long bytes = 0;
        while (waiting.hasNext() && tickets.size() < most && bytes < ENOUGH_BYTES) {
            Ticket ticket = waiting.next();
            if (ticket.needs.equals(needs)) {
                byte[] order = BlockCodec.encode(ticket.order);
                tickets.add(ticket);
                orders.add(order);
                bytes += order.length;
            } else if (!tickets.isEmpty()) {
                return;
            }
        }
    }
}
