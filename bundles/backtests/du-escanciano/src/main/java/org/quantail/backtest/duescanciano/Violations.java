package org.quantail.backtest.duescanciano;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.toolkit.backtests.HitTimes;

/** A series of cumulative violations, held as the few that are not 0. */
final class Violations {
    static final int LAGS = 5;

    private final int periods;
    private final double alpha;
    private final int[] times;
    private final double[] depths;

    private Violations(int periods, double alpha, int[] times, double[] depths) {
        this.periods = periods;
        this.alpha = alpha;
        this.times = times;
        this.depths = depths;
    }

    /** Returns those of each period's probability of a loss at least as large. */
    static Violations of(double[] probabilities, double alpha) {
        int[] times = IntStream.range(0, probabilities.length)
                .filter(t -> probabilities[t] < alpha)
                .toArray();
        return new Violations(
                probabilities.length,
                alpha,
                times,
                Arrays.stream(times)
                        .mapToDouble(t -> 1 - probabilities[t] / alpha)
                        .toArray());
    }

    /** Draws those of correct forecasts. */
    static Violations draw(int periods, double alpha, RandomGenerator random) {
        int[] times = HitTimes.independent(periods, alpha, random);
        double[] depths = new double[times.length];
        Arrays.setAll(depths, i -> random.nextDouble());
        return new Violations(periods, alpha, times, depths);
    }

    boolean isEmpty() {
        return times.length == 0;
    }

    double standardisedMean() {
        double sum = isEmpty() ? 0 : StatUtils.sum(depths);
        return (sum - periods * alpha / 2) / Math.sqrt(periods * alpha * (1.0 / 3 - alpha / 4));
    }

    /** Returns the conditional statistic; NaN if there is no violation. */
    double portmanteau() {
        if (isEmpty()) {
            return Double.NaN;
        }
        double variance = autocovariance(0);
        double sum = 0;
        for (int lag = 1; lag <= LAGS && variance > 0; lag++) {
            sum += Math.pow(autocovariance(lag) / variance, 2);
        }
        return periods * sum;
    }

    private double autocovariance(int lag) {
        double centre = alpha / 2;
        double sum = 0;
        int earlier = 0;
        for (int i = 0; i < times.length; i++) {
            while (times[earlier] < times[i] - lag) {
                earlier++;
            }
            double partner = times[earlier] == times[i] - lag ? depths[earlier] : 0;
            int pairs = (times[i] >= lag ? 1 : 0) + (times[i] < periods - lag ? 1 : 0);
            sum += depths[i] * (partner - pairs * centre);
        }
        return sum / (periods - lag) + centre * centre;
    }
}
