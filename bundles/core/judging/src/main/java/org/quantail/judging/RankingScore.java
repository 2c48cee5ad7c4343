package org.quantail.judging;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** Asks the score that ranks for what a verdict needs of it. */
public final class RankingScore {
    private RankingScore() {}

    /** Returns the penalties of a score, and whether it is logarithmic. */
    public static Penalties penalties(Score score, TrackRecord record) {
        Optional<double[]> byPeriod = score.penalties(record);
        if (byPeriod.isPresent()
                && (byPeriod.get().length != record.size()
                        || !Arrays.stream(byPeriod.get()).allMatch(Double::isFinite))) {
            throw new ArithmeticException("the score does not give one finite penalty for each period");
        }
        return new Penalties(byPeriod, byPeriod.isPresent() && isLogarithmic(score, record));
    }

    /** A logarithmic score rises by the same step each time that the unit is halved. */
    private static boolean isLogarithmic(Score score, TrackRecord record) {
        double middle = score.score(scaled(record, 2)).orElse(Double.NaN);
        double step = middle - score.score(record).orElse(Double.NaN);
        double next = score.score(scaled(record, 4)).orElse(Double.NaN) - middle;
        return Math.abs(next - step) < 1e-6 * Math.abs(step);
    }

    /** Returns a record in a unit that is smaller by a factor. */
    private static TrackRecord scaled(TrackRecord record, double factor) {
        TrackRecord scaled = TrackRecord.of(
                        record.alpha(),
                        record.side(),
                        times(factor, record.returns()),
                        times(factor, record.valueAtRisk()))
                .withHorizon(record.horizon())
                .withSeed(record.seed());
        scaled = with(scaled, TrackRecord::withExpectedShortfall, record.expectedShortfall(), factor);
        scaled = with(scaled, TrackRecord::withMean, record.mean(), factor);
        scaled = with(scaled, TrackRecord::withSigma, record.sigma(), factor);
        return with(scaled, TrackRecord::withPit, record.pit(), 1);
    }

    private static TrackRecord with(
            TrackRecord record,
            BiFunction<TrackRecord, double[], TrackRecord> setter,
            Optional<double[]> column,
            double factor) {
        return column.map(values -> setter.apply(record, times(factor, values))).orElse(record);
    }

    private static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }
}
