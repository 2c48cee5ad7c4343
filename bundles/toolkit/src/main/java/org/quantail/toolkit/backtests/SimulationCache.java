package org.quantail.toolkit.backtests;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Keeps a few seeded simulations, because the records of a run share their length and level. What is kept never changes
 * a result.
 *
 * @param <T> the outcome of a simulation, which nobody may alter
 */
public final class SimulationCache<T> {
    private final int capacity;
    private final Map<Key, T> kept = new ConcurrentHashMap<>();

    private record Key(long seed, List<Number> settings) {}

    /** Creates a store that starts afresh when it holds more than this many. */
    public SimulationCache(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the outcome of a simulation that depends on nothing but the seed and these settings. */
    public T get(long seed, List<Number> settings, Function<RandomGenerator, T> simulation) {
        if (kept.size() > capacity) {
            kept.clear();
        }
        return kept.computeIfAbsent(new Key(seed, settings), key -> simulation.apply(generator(seed)));
    }

    // Split, so that the draws do not repeat data that were simulated from the same seed.
    static RandomGenerator generator(long seed) {
        return new SplittableRandom(seed).split();
    }
}
