package org.quantail.diagnostic.dependence;

import java.util.Arrays;

/** Which days are within a distance of which. In sorted order, a day's neighbours are one stretch of ranks. */
final class Neighbours {
    private final int days;
    private final int[] rank;
    private final int[] from;
    private final int[] to;

    Neighbours(double[] values, double distance) {
        days = values.length;
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        // Equal values have the same neighbours, so they may share a rank.
        rank = new int[days];
        for (int t = 0; t < days; t++) {
            rank[t] = Arrays.binarySearch(sorted, values[t]);
        }
        from = new int[days];
        to = new int[days];
        int low = 0;
        int high = 0;
        for (int r = 0; r < days; r++) {
            while (low < r && sorted[r] - sorted[low] >= distance) {
                low++;
            }
            while (high < days && (high <= r || sorted[high] - sorted[r] < distance)) {
                high++;
            }
            from[r] = low;
            to[r] = high;
        }
    }

    /** Returns the share of pairs of days that are close, leaving out some days at the start. */
    double pairShare(int skipped) {
        long ordered = 0;
        for (int t = skipped; t < days; t++) {
            ordered += others(t);
        }
        for (int s = 0; s < skipped; s++) {
            for (int t = skipped; t < days; t++) {
                ordered -= rank[t] >= from[rank[s]] && rank[t] < to[rank[s]] ? 1 : 0;
            }
        }
        return ordered / ((days - skipped) * (days - skipped - 1.0));
    }

    /** Returns the share of triples of days in which the first is close to both others. */
    double tripleShare() {
        double sum = 0;
        for (int t = 0; t < days; t++) {
            double others = others(t);
            sum += others * (others - 1);
        }
        return sum / (days * (days - 1.0) * (days - 2.0));
    }

    /** Returns the share of pairs of runs that are close on every day. Each run is compared with a word of others at once. */
    double runShare(int length) {
        int runs = days - length + 1;
        int width = Long.SIZE - length + 1;
        long pairs = 0;
        for (int first = 0; first < runs; first += width) {
            pairs += laterMatches(ranksBelow(first), first, length);
        }
        return 2 * pairs / (runs * (runs - 1.0));
    }

    /** Returns, for each rank, which of the 64 days from the first are below it. */
    private long[] ranksBelow(int first) {
        long[] below = new long[days + 1];
        for (int t = first; t < Math.min(days, first + Long.SIZE); t++) {
            below[rank[t] + 1] |= 1L << (t - first);
        }
        for (int r = 1; r <= days; r++) {
            below[r] |= below[r - 1];
        }
        return below;
    }

    private long laterMatches(long[] below, int first, int length) {
        long count = 0;
        for (int t = first + 1; t <= days - length; t++) {
            long close = t - first < Long.SIZE ? (1L << (t - first)) - 1 : -1L;
            for (int day = 0; day < length; day++) {
                int r = rank[t + day];
                close &= (below[to[r]] ^ below[from[r]]) >>> day;
            }
            count += Long.bitCount(close);
        }
        return count;
    }

    private int others(int day) {
        return to[rank[day]] - from[rank[day]] - 1;
    }
}
