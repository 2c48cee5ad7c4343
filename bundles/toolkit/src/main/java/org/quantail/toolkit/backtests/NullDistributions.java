package org.quantail.toolkit.backtests;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/**
 * P-values of a statistic, large values of which reject. An instance keeps the simulated laws of one statistic.
 *
 * <p>A draw may be NaN where the test would give no result; it then counts as not extreme.
 */
public final class NullDistributions {
    private static final int MOST_LAWS = 256;
    // Statistics that differ only by rounding are equally extreme.
    private static final double TIE = 1e-9;
    private static final int MOST_DRAWS = 1999;
    private static final int ENOUGH_EXTREMES = 100;
    // From here on, the first term of Kolmogorov's series is all of it, and 1 − cdf would lose the digits.
    private static final double FAR_TAIL = 2.5;

    private final int draws;
    private final SimulationCache<double[]> laws = new SimulationCache<>(MOST_LAWS);

    /** Creates an empty store of laws, each of which will have this many draws. */
    public NullDistributions(int draws) {
        this.draws = draws;
    }

    /**
     * Returns the share of the draws, and of the observation itself, that is at least as large as the observation.
     *
     * @param settings everything on which the law depends
     * @param draw gives the statistic of one sample under the hypothesis
     */
    public double tail(double observed, long seed, List<Number> settings, ToDoubleFunction<RandomGenerator> draw) {
        return tail(
                observed,
                laws.get(
                        seed,
                        settings,
                        random -> DoubleStream.generate(() -> draw.applyAsDouble(random))
                                .limit(draws)
                                .toArray()));
    }

    /** Returns the same share for statistics that are already drawn. */
    public static double tail(double observed, double[] drawn) {
        int extremes = 1;
        for (double statistic : drawn) {
            extremes += statistic >= observed - TIE ? 1 : 0;
        }
        return extremes / (drawn.length + 1.0);
    }

    /**
     * Returns a p-value from a law that no other record shares. Drawing stops once the p-value is known to be above 5%,
     * by Besag and Clifford's (1991) rule, which keeps the size exact.
     */
    public static double sequentialTail(double observed, long seed, ToDoubleFunction<RandomGenerator> draw) {
        RandomGenerator random = SimulationCache.generator(seed);
        int extremes = 0;
        for (int drawn = 1; drawn <= MOST_DRAWS; drawn++) {
            extremes += draw.applyAsDouble(random) >= observed - TIE ? 1 : 0;
            if (extremes == ENOUGH_EXTREMES) {
                return (double) extremes / drawn;
            }
        }
        return (extremes + 1.0) / (MOST_DRAWS + 1);
    }

    /** Returns the probability above a positive x in Kolmogorov's law, the limit of √n·D. */
    public static double kolmogorovTail(double x) {
        return x > FAR_TAIL
                ? 2 * Math.exp(-2 * x * x)
                : Math.min(1, 1 - new KolmogorovSmirnovTest().ksSum(x, 1e-18, Integer.MAX_VALUE));
    }
}
