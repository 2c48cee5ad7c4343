package org.quantail.series.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quantail.series.ReturnSeries;
import org.quantail.series.cells.Cells;

/**
 * Drops a measure that only a wrong or frozen price explains. Models read its logarithm, so one tick of range would
 * make the next day's risk a fraction of what it is. A day is judged by itself and the days before it.
 */
final class Misprints {
    // Over the median of the month before, stock indices' ranges have run from 1/40 to 180.
    private static final double LOWEST = 1.0 / 200;
    private static final double HIGHEST = 500;
    private static final int DAYS = 22;
    private static final int FEWEST_DAYS = 3;

    private Misprints() {}

    static void drop(double[] values, ReturnSeries series, List<String> warnings) {
        double[] recent = new double[DAYS];
        int seen = 0;
        List<String> dropped = new ArrayList<>();
        for (int day = 0; day < values.length; day++) {
            double value = values[day];
            if (Double.isNaN(value)) {
                continue;
            }
            if (seen >= FEWEST_DAYS) {
                double[] sorted = Arrays.copyOf(recent, Math.min(seen, DAYS));
                Arrays.sort(sorted);
                double usual = sorted[sorted.length / 2];
                if (value < LOWEST * usual || value > HIGHEST * Math.max(usual, Math.pow(series.returns()[day], 2))) {
                    values[day] = Double.NaN;
                    dropped.add(series.label(day));
                }
            }
            recent[seen++ % DAYS] = value;
        }
        if (!dropped.isEmpty()) {
            warnings.add("the measure is out of all proportion to the month before on " + Cells.list(dropped)
                    + ", and is left out. Check the prices there.");
        }
    }
}
