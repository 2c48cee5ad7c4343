package org.quantail.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Simulated p-values of one statistic, large values of which reject. The laws that were simulated are kept, because
 * the records of a run share their length and level. What is kept never changes a result.
 *
 * <p>A draw may be NaN where the test would give no result; it then counts as not extreme.
 */
public final class NullLaws {
    private static final int MOST_LAWS = 256;
    // Statistics that differ only by rounding are equally extreme.
    private static final double TIE = 1e-9;
    private static final int MOST_DRAWS = 1999;
    private static final int ENOUGH_EXTREMES = 100;

    private final int draws;
    private final Map<Key, double[]> laws = new ConcurrentHashMap<>();

    private record Key(long seed, List<Number> settings) {}

    /** Creates an empty store of laws, each of which will have this many draws. */
    public NullLaws(int draws) {
        this.draws = draws;
    }

    /**
     * Returns the share of the draws, and of the observation itself, that is at least as large as the observation.
     *
     * @param settings everything on which the law depends
     * @param draw gives the statistic of one sample under the hypothesis
     */
    public double tail(double observed, long seed, List<Number> settings, ToDoubleFunction<RandomGenerator> draw) {
        if (laws.size() > MOST_LAWS) {
            laws.clear();
        }
        double[] law = laws.computeIfAbsent(new Key(seed, settings), key -> {
            RandomGenerator random = generator(seed);
            double[] statistics = new double[draws];
            Arrays.setAll(statistics, i -> draw.applyAsDouble(random));
            return statistics;
        });
        int extremes = 1;
        for (double statistic : law) {
            extremes += statistic >= observed - TIE ? 1 : 0;
        }
        return extremes / (draws + 1.0);
    }

    /**
     * Returns a p-value from a law that no other record shares. Drawing stops once the p-value is known to be above 5%,
     * by Besag and Clifford's (1991) rule, which keeps the size exact.
     */
    public static double sequentialTail(double observed, long seed, ToDoubleFunction<RandomGenerator> draw) {
        RandomGenerator random = generator(seed);
        int extremes = 0;
        for (int drawn = 1; drawn <= MOST_DRAWS; drawn++) {
            extremes += draw.applyAsDouble(random) >= observed - TIE ? 1 : 0;
            if (extremes == ENOUGH_EXTREMES) {
                return (double) extremes / drawn;
            }
        }
        return (extremes + 1.0) / (MOST_DRAWS + 1);
    }

    // Split, so that the draws do not repeat data that were simulated from the same seed.
    private static RandomGenerator generator(long seed) {
        return new SplittableRandom(seed).split();
    }
}
