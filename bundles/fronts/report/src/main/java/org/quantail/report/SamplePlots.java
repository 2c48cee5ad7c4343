package org.quantail.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.quantail.support.rows.Fields;
import org.quantail.toolkit.math.DoubleArrays;

/** The points of the plots that show a sample's distribution and memory. */
final class SamplePlots {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double LOWER = 0.025;
    private static final double UPPER = 0.975;
    private static final int FEWEST_VALUES = 10;
    private static final int MOST_BINS = 80;
    private static final int CURVE_POINTS = 121;
    private static final int TAIL_POINTS = 30;
    private static final double POINT_SPACING = 0.03;
    private static final int MOST_LAGS = 30;

    private final ChartColumns columns;

    SamplePlots(ChartColumns columns) {
        this.columns = columns;
    }

    static boolean canPlot(double[] values) {
        return values.length >= FEWEST_VALUES && DoubleArrays.varies(DoubleArrays.centred(values), values);
    }

    /** Returns the plots of returns, against the normal law of their own mean and standard deviation. */
    Fields ofReturns(double[] returns) {
        double[] centred = DoubleArrays.centred(returns);
        NormalDistribution law = NormalDistribution.of(
                DoubleArrays.sum(returns, returns.length) / returns.length,
                Math.sqrt(DoubleArrays.dot(centred, centred) / (returns.length - 1)));
        return of("returns", returns, law).put("qq", quantiles(returns, law));
    }

    /**
     * Returns the plots of a model.
     *
     * @param subject what the shocks are
     * @param shocks values that are independent with mean 0 and variance 1 if the model is right
     * @param scores the normal score of each pit
     */
    Fields ofModel(String subject, double[] shocks, double[] scores, double[] pit) {
        return of(subject, shocks, NORMAL).put("qq", quantiles(scores, NORMAL)).put("pit", uniformity(pit));
    }

    private Fields of(String subject, double[] values, NormalDistribution law) {
        return new Fields()
                .put("subject", subject)
                .put("histogram", histogram(values, law))
                .put("acf", columns.add(autocorrelations(values)))
                .put("acf_squares", columns.add(autocorrelations(DoubleArrays.squares(values))))
                .put("acf_limit", NORMAL.inverseCumulativeProbability(UPPER) / Math.sqrt(values.length));
    }

    private Fields histogram(double[] values, NormalDistribution law) {
        double low = Arrays.stream(values).min().orElseThrow();
        double high = Arrays.stream(values).max().orElseThrow();
        int bins = (int) Math.min(MOST_BINS, Math.ceil(1.25 * Math.sqrt(values.length)));
        double width = (high - low) / bins;
        double[] curve = IntStream.range(0, CURVE_POINTS)
                .mapToDouble(i -> law.getMean() + law.getStandardDeviation() * (10.0 * i / (CURVE_POINTS - 1) - 5))
                .toArray();
        return new Fields()
                .put("from", low)
                .put("width", width)
                .put("counts", counts(values, low, width, bins))
                .put(
                        "normal",
                        curve(curve, Arrays.stream(curve).map(law::density).toArray()));
    }

    Fields curve(double[] x, double[] y) {
        return new Fields().put("x", columns.add(x)).put("y", columns.add(y));
    }

    static long[] counts(double[] values, double low, double width, int bins) {
        long[] counts = new long[bins];
        for (double value : values) {
            counts[Math.max(0, Math.min(bins - 1, (int) ((value - low) / width)))]++;
        }
        return counts;
    }

    /** Every point of the tails is kept. In the middle, where they overlap, evenly spaced ones are. */
    private Fields quantiles(double[] values, NormalDistribution law) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int n = sorted.length;
        double[] z = IntStream.range(0, n)
                .mapToDouble(i -> NORMAL.inverseCumulativeProbability((i + 0.5) / n))
                .toArray();
        int[] ranks = IntStream.range(0, n)
                .filter(i -> i < TAIL_POINTS
                        || i >= n - TAIL_POINTS
                        || Math.floor(z[i] / POINT_SPACING) > Math.floor(z[i - 1] / POINT_SPACING))
                .toArray();
        return curve(
                Arrays.stream(ranks)
                        .mapToDouble(i -> law.getMean() + law.getStandardDeviation() * z[i])
                        .toArray(),
                Arrays.stream(ranks).mapToDouble(i -> sorted[i]).toArray());
    }

    /** Returns the autocorrelations from lag 1 on; none if the values do not vary. */
    static double[] autocorrelations(double[] values) {
        double[] centred = DoubleArrays.centred(values);
        double total = DoubleArrays.dot(centred, centred);
        int lags = DoubleArrays.varies(centred, values) ? Math.min(MOST_LAGS, values.length / 4) : 0;
        return IntStream.rangeClosed(1, lags)
                .mapToDouble(lag -> DoubleArrays.lagProduct(centred, lag) / total)
                .toArray();
    }

    private static Fields uniformity(double[] pit) {
        int bins = pit.length < 400 ? 10 : 20;
        BinomialDistribution count = BinomialDistribution.of(pit.length, 1.0 / bins);
        return new Fields()
                .put("counts", counts(pit, 0, 1.0 / bins, bins))
                .put("low", count.inverseCumulativeProbability(LOWER))
                .put("high", count.inverseCumulativeProbability(UPPER));
    }
}
