package org.quantail.toolkit.backtests;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;

/** The periods in which VaR was exceeded, in order and counted from 0. A simulation costs a draw a hit, not a period. */
public final class HitTimes {
    private HitTimes() {}

    /** Returns those of a record. */
    public static int[] of(TrackRecord record) {
        boolean[] hits = record.hits();
        return IntStream.range(0, hits.length).filter(t -> hits[t]).toArray();
    }

    /** Draws hits that are independent, each period having one with probability alpha. */
    public static int[] independent(int periods, double alpha, RandomGenerator random) {
        double scale = 1 / Math.log1p(-alpha);
        int[] times = new int[(int) (1.5 * periods * alpha) + 8];
        int count = 0;
        long time = -1;
        while (true) {
            time += 1L + (int) (scale * Math.log(1 - random.nextDouble()));
            if (time >= periods) {
                return Arrays.copyOf(times, count);
            }
            if (count == times.length) {
                times = Arrays.copyOf(times, 2 * count);
            }
            times[count++] = (int) time;
        }
    }

    /** Draws this many hits, with every choice of periods equally likely (Floyd's algorithm). */
    public static int[] scattered(int periods, int count, RandomGenerator random) {
        BitSet chosen = new BitSet(periods);
        for (int last = periods - count; last < periods; last++) {
            int time = random.nextInt(last + 1);
            chosen.set(chosen.get(time) ? last : time);
        }
        int[] times = new int[count];
        for (int i = 0; i < count; i++) {
            times[i] = chosen.nextSetBit(i == 0 ? 0 : times[i - 1] + 1);
        }
        return times;
    }

    /** Returns the result of a test that has fewer exceedances than it needs. */
    public static TestResult tooFew(int needed, int found) {
        return TestResult.unavailable(
                needed == 1
                        ? "needs an exceedance, and there is none"
                        : "needs at least " + needed + " exceedances, and has " + found);
    }
}
