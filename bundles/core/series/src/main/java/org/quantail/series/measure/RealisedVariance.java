package org.quantail.series.measure;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quantail.api.data.Row;
import org.quantail.series.TimedRow;

/** The sum of squared returns between the last prices at each step from a day's first. The last step may be short. */
final class RealisedVariance {
    private RealisedVariance() {}

    /** Returns NaN for a day on which the price does not move. {@code level} is NaN on a row without a price. */
    static double of(List<TimedRow> day, ToDoubleFunction<Row> level, Duration step) {
        LocalDateTime start = null;
        double atLastStep = 0;
        double latest = 0;
        long steps = 0;
        double sum = 0;
        for (TimedRow row : day) {
            double now = level.applyAsDouble(row.row());
            if (Double.isNaN(now)) {
                continue;
            }
            start = start == null ? row.moment() : start;
            long own = -Math.floorDiv(-Duration.between(start, row.moment()).toMillis(), step.toMillis());
            if (own > steps) {
                sum += steps == 0 ? 0 : (latest - atLastStep) * (latest - atLastStep);
                atLastStep = latest;
                steps = own;
            }
            latest = now;
        }
        sum += steps == 0 ? 0 : (latest - atLastStep) * (latest - atLastStep);
        return sum > 0 ? sum : Double.NaN;
    }
}
