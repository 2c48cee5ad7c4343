package org.quantail.engine.compare;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.quantail.engine.work.Workers;

/** The circular block bootstrap of means (Politis and Romano 1992). Every series is resampled on the same periods. */
final class BlockBootstrap {
    // So many series are summed at once, because one sum alone would wait for each of its additions.
    private static final int ABREAST = 4;

    private BlockBootstrap() {}

    /** Returns for each series, and each resample, how far the resample's mean is from the series' own. */
    static double[][] deviations(List<double[]> series, int resamples, long seed) {
        int n = series.get(0).length;
        int block = DieboldMariano.dependenceSpan(n);
        // A resample adds whole blocks, so it costs a step for each block and not for each period.
        double[][] whole = blockSums(series, block);
        double[][] rest = blockSums(series, n % block);
        double[][] deviations = new double[ABREAST * whole.length][resamples];
        int[] starts = new int[n / block];
        SplittableRandom random = new SplittableRandom(seed);
        for (int resample = 0; resample < resamples; resample++) {
            Workers.heartbeat();
            int startOfRest = random.nextInt(n);
            for (int drawn = 0; drawn < starts.length; drawn++) {
                starts[drawn] = random.nextInt(n);
            }
            for (int group = 0; group < whole.length; group++) {
                double[] sums = Arrays.copyOfRange(rest[group], ABREAST * startOfRest, ABREAST * (startOfRest + 1));
                addBlocks(sums, whole[group], starts);
                for (int i = 0; i < ABREAST; i++) {
                    deviations[ABREAST * group + i][resample] = sums[i] / n;
                }
            }
        }
        return Arrays.copyOf(deviations, series.size());
    }

    private static void addBlocks(double[] sums, double[] blocks, int[] starts) {
        double first = sums[0];
        double second = sums[1];
        double third = sums[2];
        double fourth = sums[3];
        for (int start : starts) {
            first += blocks[ABREAST * start];
            second += blocks[ABREAST * start + 1];
            third += blocks[ABREAST * start + 2];
            fourth += blocks[ABREAST * start + 3];
        }
        sums[0] = first;
        sums[1] = second;
        sums[2] = third;
        sums[3] = fourth;
    }

    /** Returns for each group of series, and each first period, the sum of a block of each one's centred values. */
    private static double[][] blockSums(List<double[]> series, int length) {
        int n = series.get(0).length;
        double[][] sums = new double[(series.size() + ABREAST - 1) / ABREAST][ABREAST * n];
        for (int i = 0; i < series.size(); i++) {
            double[] values = series.get(i);
            double mean = Arrays.stream(values).average().orElseThrow();
            for (int start = 0; start < n; start++) {
                double sum = 0;
                for (int t = start; t < start + length; t++) {
                    sum += values[t < n ? t : t - n] - mean;
                }
                sums[i / ABREAST][ABREAST * start + i % ABREAST] = sum;
            }
        }
        return sums;
    }
}
