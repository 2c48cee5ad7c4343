package org.quantail.toolkit.backtests;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;

/** What the tests of the probability transform share. */
public final class Pits {
    /** Up to this many periods, the limiting laws are too rough and p-values are also simulated. */
    public static final int SMALL_SAMPLE = 100;

    private static final int FEWEST_PERIODS = 10;
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    // Half a rank in a year of history.
    private static final double WIDEST_MARGIN = 0.002;
    // Beyond this many standard deviations, a normal probability rounds to 1.
    private static final double SATURATION = 8;

    private Pits() {}

    /** Returns a test of the record's pits, or the reason why they cannot be tested. */
    public static TestResult test(TrackRecord record, Function<double[], TestResult> test) {
        Optional<double[]> pit = record.pit();
        if (pit.isEmpty()) {
            return TestResult.unavailable("needs the pit of every period, which these forecasts do not give");
        }
        for (double value : pit.get()) {
            if (value < 0 || value > 1) {
                return TestResult.unavailable("a pit is a probability from 0 to 1, and one is " + value);
            }
        }
        return record.size() < FEWEST_PERIODS
                ? TestResult.unavailable("needs at least " + FEWEST_PERIODS + " periods, and has " + record.size())
                : test.apply(pit.get());
    }

    /**
     * Returns Φ⁻¹(pit) of a record that has pits.
     *
     * <p>A pit of 0 or 1 says only that the return lay beyond what the forecast resolves, as happens to historical
     * simulation about twice a window. It is put half as far from its end as the most extreme other pit. But if the
     * return is so many sigmas out that rounding explains the pit, that number of sigmas is taken.
     */
    public static double[] normalScores(TrackRecord record) {
        double[] pit = record.pit().orElseThrow();
        double margin = WIDEST_MARGIN;
        for (double value : pit) {
            if (!atAnEnd(value)) {
                margin = Math.min(margin, Math.min(value, 1 - value) / 2);
            }
        }
        double edge = -NORMAL.inverseCumulativeProbability(Math.max(margin, Double.MIN_NORMAL));
        double[] returns = record.returns();
        double[] mean = record.mean().orElseGet(() -> new double[pit.length]);
        double[] sigma = record.sigma().orElseGet(() -> new double[pit.length]);
        double[] scores = new double[pit.length];
        for (int t = 0; t < pit.length; t++) {
            if (atAnEnd(pit[t])) {
                double sigmas = sigma[t] > 0 ? Math.abs(returns[t] - mean[t]) / sigma[t] : 0;
                scores[t] = Math.copySign(sigmas > SATURATION ? Math.max(sigmas, edge) : edge, pit[t] - 0.5);
            } else {
                scores[t] = NORMAL.inverseCumulativeProbability(Math.max(pit[t], Double.MIN_NORMAL));
            }
        }
        return scores;
    }

    /** Returns the result with the number of pits that {@link #normalScores} moved, if there are any. */
    public static TestResult withEnds(TestResult result, double[] pit) {
        long ends = Arrays.stream(pit).filter(Pits::atAnEnd).count();
        return ends == 0 ? result : result.with("pits_at_0_or_1", (double) ends);
    }

    private static boolean atAnEnd(double pit) {
        return pit == 0 || pit == 1;
    }
}
