package org.quantail.cluster;

import java.time.Duration;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run knows of a worker. It gets no data until it has answered a greeting, and so shown that it has the secret. */
final class Peer {
    /** One batch runs while the next travels. The rest stay with the run, for whichever worker is free first. */
    private static final int BATCHES_PER_THREAD = 2;

    final UUID id;
    final String address;
    final Set<Batch> inFlight = new LinkedHashSet<>();
    boolean isBeingGreeted;
    int blocksDone;

    /** By identity, because a run makes each {@link RequiredBuilds} once, and this is asked for every waiting block. */
    private final IdentityHashMap<RequiredBuilds, String> declined = new IdentityHashMap<>();

    private @Nullable String refusal;
    private int threads;
    private int blocksLost;
    private long silentSince = System.nanoTime();

    Peer(UUID id, String address) {
        this.id = id;
        this.address = address;
    }

    int threads() {
        return threads;
    }

    boolean needsGreeting() {
        return threads == 0 && refusal == null && !isBeingGreeted;
    }

    double load() {
        return inFlight.size() / (double) Math.max(1, threads);
    }

    boolean hasRoom() {
        return inFlight.size() < BATCHES_PER_THREAD * threads;
    }

    boolean takes(RequiredBuilds needs) {
        return !declined.containsKey(needs);
    }

    void ready(int itsThreads) {
        threads = itsThreads;
    }

    void decline(RequiredBuilds needs, String reason) {
        declined.put(needs, reason);
    }

    /** Gives it no more work in this run. */
    void bar(String reason) {
        refusal = reason;
        threads = 0;
    }

    /** Gives it no more work until it answers a greeting again, and returns the blocks that it had. */
    List<PendingBlock> lose() {
        List<PendingBlock> tickets =
                inFlight.stream().flatMap(batch -> batch.tickets.stream()).toList();
        inFlight.clear();
        blocksLost += tickets.size();
        threads = 0;
        silentSince = System.nanoTime();
        return tickets;
    }

    /** Says why it is no use waiting for this worker to do some work, or any if that is null. */
    Optional<String> obstacle(@Nullable RequiredBuilds needs, Duration patience) {
        if (refusal == null && threads == 0 && System.nanoTime() - silentSince > patience.toNanos()) {
            return Optional.of("has not answered for " + patience.toSeconds() + " s");
        }
        return Optional.ofNullable(refusal == null ? declined.get(needs) : refusal);
    }

    /** Says what went wrong with some workers, and how they shared the work, if they did any. */
    static List<String> notes(Collection<Peer> peers, String traffic) {
        String shares = peers.stream()
                .filter(peer -> peer.blocksDone > 0)
                .map(peer -> peer.blocksDone + " on " + peer.address)
                .collect(Collectors.joining(", "));
        return shares.isEmpty()
                ? List.of()
                : Stream.concat(peers.stream().flatMap(Peer::troubles), Stream.of("blocks: " + shares + "; " + traffic))
                        .toList();
    }

    private Stream<String> troubles() {
        return Stream.of(
                        Stream.ofNullable(refusal),
                        declined.values().stream().distinct().sorted(),
                        Stream.of("was lost, and its blocks ran again").filter(unused -> blocksLost > 0))
                .flatMap(reasons -> reasons.map(reason -> "the worker " + address + " " + reason));
    }
}
