package org.quantail.engine.compare;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.quantail.engine.work.Workers;

/** The circular block bootstrap of means (Politis and Romano 1992). Every series is resampled on the same periods. */
final class BlockBootstrap {
    private BlockBootstrap() {}

    /** Returns for each series, and each resample, how far the resample's mean is from the series' own. */
    static double[][] deviations(List<double[]> series, int resamples, long seed) {
        int n = series.get(0).length;
        int block = DieboldMariano.dependenceSpan(n);
        // A resample adds whole blocks, so it costs a step for each block and not for each period.
        double[][] whole = blockSums(series, block);
        double[][] rest = blockSums(series, n % block);
        double[][] deviations = new double[series.size()][resamples];
        double[] sums = new double[series.size()];
        SplittableRandom random = new SplittableRandom(seed);
        for (int resample = 0; resample < resamples; resample++) {
            Workers.heartbeat();
            System.arraycopy(rest[random.nextInt(n)], 0, sums, 0, sums.length);
            for (int drawn = 0; drawn < n / block; drawn++) {
                double[] next = whole[random.nextInt(n)];
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += next[i];
                }
            }
            for (int i = 0; i < sums.length; i++) {
                deviations[i][resample] = sums[i] / n;
            }
        }
        return deviations;
    }

    /** Returns for each first period, and each series, the sum of a block of its centred values. */
    private static double[][] blockSums(List<double[]> series, int length) {
        int n = series.get(0).length;
        double[][] sums = new double[n][series.size()];
        for (int i = 0; i < series.size(); i++) {
            double[] values = series.get(i);
            double mean = Arrays.stream(values).average().orElseThrow();
            for (int start = 0; start < n; start++) {
                for (int t = start; t < start + length; t++) {
                    sums[start][i] += values[t < n ? t : t - n] - mean;
                }
            }
        }
        return sums;
    }
}
