package org.quantail.api.backtest;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.quantail.api.risk.Side;

/**
 * Forecasts at one level and side, and what then happened. Periods are in order and do not overlap. Arrays are copied
 * on the way in and out.
 */
public final class TrackRecord {
    private static final long DEFAULT_SEED = 1;

    private final double alpha;
    private final Side side;
    private final int horizon;
    private final long seed;
    private final double[] returns;
    private final double[] valueAtRisk;
    private final Map<Extra, double[]> extras;

    private enum Extra {
        EXPECTED_SHORTFALL,
        MEAN,
        SIGMA,
        PIT
    }

    private TrackRecord(
            double alpha,
            Side side,
            int horizon,
            long seed,
            double[] returns,
            double[] valueAtRisk,
            Map<Extra, double[]> extras) {
        this.alpha = alpha;
        this.side = side;
        this.horizon = horizon;
        this.seed = seed;
        this.returns = returns;
        this.valueAtRisk = valueAtRisk;
        this.extras = extras;
    }

    /** Returns a record of one-day forecasts of VaR, given as positive losses, for at least one day. */
    public static TrackRecord of(double alpha, Side side, double[] returns, double[] valueAtRisk) {
        if (!(alpha > 0 && alpha < 1) || returns.length == 0) {
            throw new IllegalArgumentException("A record needs 0 < alpha < 1 and at least one period");
        }
        return new TrackRecord(
                alpha,
                side,
                1,
                DEFAULT_SEED,
                checked(returns, returns.length),
                checked(valueAtRisk, returns.length),
                Map.of());
    }

    /** Returns this record with each period this many days long. */
    public TrackRecord withHorizon(int days) {
        return new TrackRecord(alpha, side, days, seed, returns, valueAtRisk, extras);
    }

    /** Returns this record with a seed for the tests that simulate. */
    public TrackRecord withSeed(long value) {
        return new TrackRecord(alpha, side, horizon, value, returns, valueAtRisk, extras);
    }

    /** Returns this record with forecasts of the return's mean. */
    public TrackRecord withMean(double[] values) {
        return with(Extra.MEAN, values);
    }

    /** Returns this record with forecasts of ES, as positive losses. */
    public TrackRecord withExpectedShortfall(double[] values) {
        return with(Extra.EXPECTED_SHORTFALL, values);
    }

    /** Returns this record with forecasts of the return's standard deviation. */
    public TrackRecord withSigma(double[] values) {
        return with(Extra.SIGMA, values);
    }

    /** Returns this record with the forecast probability of a return at most as large as each one that came. */
    public TrackRecord withPit(double[] values) {
        return with(Extra.PIT, values);
    }

    private TrackRecord with(Extra extra, double[] values) {
        Map<Extra, double[]> all = new EnumMap<>(Extra.class);
        all.putAll(extras);
        all.put(extra, checked(values, size()));
        return new TrackRecord(alpha, side, horizon, seed, returns, valueAtRisk, all);
    }

    private static double[] checked(double[] values, int size) {
        boolean usable = values.length == size;
        for (double value : values) {
            usable &= Double.isFinite(value);
        }
        if (!usable) {
            throw new IllegalArgumentException("A record needs one finite number for each of its " + size + " periods");
        }
        return values.clone();
    }

    /** Returns the probability with which VaR should be exceeded. */
    public double alpha() {
        return alpha;
    }

    /** Returns the position's side. */
    public Side side() {
        return side;
    }

    /** Returns the number of days in each period. */
    public int horizon() {
        return horizon;
    }

    /** Returns the seed from which a test must draw all its random numbers; 1 unless one was given. */
    public long seed() {
        return seed;
    }

    /** Returns the number of periods. */
    public int size() {
        return returns.length;
    }

    /** Returns the return of each period. */
    public double[] returns() {
        return returns.clone();
    }

    /** Returns the position's loss in each period; negative for a gain. */
    public double[] losses() {
        double[] losses = new double[returns.length];
        for (int t = 0; t < losses.length; t++) {
            losses[t] = side.loss(returns[t]);
        }
        return losses;
    }

    /** Returns the VaR forecast for each period. */
    public double[] valueAtRisk() {
        return valueAtRisk.clone();
    }

    /** Returns the ES forecast for each period, if there are any. */
    public Optional<double[]> expectedShortfall() {
        return extra(Extra.EXPECTED_SHORTFALL);
    }

    /** Returns the forecast mean return for each period, if there are any. */
    public Optional<double[]> mean() {
        return extra(Extra.MEAN);
    }

    /** Returns the forecast standard deviation for each period, if there are any. */
    public Optional<double[]> sigma() {
        return extra(Extra.SIGMA);
    }

    /** Returns the probability transform of each return, if there are any. It is the same for both sides. */
    public Optional<double[]> pit() {
        return extra(Extra.PIT);
    }

    private Optional<double[]> extra(Extra extra) {
        return Optional.ofNullable(extras.get(extra)).map(double[]::clone);
    }

    /** Tells for each period whether the loss was greater than VaR. */
    public boolean[] hits() {
        boolean[] hits = new boolean[size()];
        for (int t = 0; t < hits.length; t++) {
            hits[t] = side.loss(returns[t]) > valueAtRisk[t];
        }
        return hits;
    }

    /** Returns the number of periods in which the loss was greater than VaR. */
    public int exceedances() {
        int count = 0;
        for (boolean hit : hits()) {
            count += hit ? 1 : 0;
        }
        return count;
    }
}
