package org.quantail.cluster;

import java.util.ArrayList;
import java.util.Collection;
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
    private static final int FEWEST_SHARES = 4;

    final RequiredBuilds needs;
    final List<PendingBlock> tickets = new ArrayList<>();
    final List<byte[]> orders = new ArrayList<>();

    private Batch(RequiredBuilds needs) {
        this.needs = needs;
    }

    /** Removes the first waiting block that a worker takes, and some like it that follow. */
    static Optional<Batch> take(Collection<PendingBlock> waiting, Predicate<RequiredBuilds> takes, int threads) {
        List<PendingBlock> next = waiting.stream()
                .dropWhile(ticket -> !takes.test(ticket.needs))
                .limit(Math.max(1, Math.min(MOST_BLOCKS, waiting.size() / (FEWEST_SHARES * threads))))
                .toList();
        if (next.isEmpty()) {
            return Optional.empty();
        }
        Batch batch = new Batch(next.get(0).needs);
        long bytes = 0;
        for (PendingBlock ticket : next) {
            if (!ticket.needs.equals(batch.needs) || bytes >= ENOUGH_BYTES) {
                break;
            }
            byte[] order = BlockCodec.encode(ticket.order);
            batch.tickets.add(ticket);
            batch.orders.add(order);
            bytes += order.length;
        }
        // Not before: if encoding fails, so must every block that waits.
        batch.tickets.forEach(waiting::remove);
        return Optional.of(batch);
    }
}
