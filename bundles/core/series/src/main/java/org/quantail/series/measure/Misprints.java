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
    // Real days reach 56 times both that median and their own squared return, and pass 25 once in 20 years.
    private static final double DOUBTED = 100;
    private static final double DOUBTED_IN_THE_LAST_MONTH = 25;
    private static final int DAYS = 22;
    private static final int FEWEST_DAYS = 3;

    private Misprints() {}

    static void drop(double[] values, ReturnSeries series, List<String> warnings) {
        double[] recent = new double[DAYS];
        int seen = 0;
        List<String> dropped = new ArrayList<>();
        List<String> doubted = new ArrayList<>();
        for (int day = 0; day < values.length; day++) {
            double value = values[day];
            if (Double.isNaN(value)) {
                continue;
            }
            if (seen >= FEWEST_DAYS) {
                double[] sorted = Arrays.copyOf(recent, Math.min(seen, DAYS));
                Arrays.sort(sorted);
                double usual = sorted[sorted.length / 2];
                double excess = value / Math.max(usual, Math.pow(series.returns()[day], 2));
                if (value < LOWEST * usual || excess > HIGHEST) {
                    values[day] = Double.NaN;
                    dropped.add(series.label(day));
                } else if (excess > (day < values.length - DAYS ? DOUBTED : DOUBTED_IN_THE_LAST_MONTH)) {
                    doubted.add(series.label(day));
                }
            }
            recent[seen++ % DAYS] = value;
        }
        if (!doubted.isEmpty()) {
            warnings.add("the measure is far above both the month before and the day's own move on "
                    + Cells.list(doubted) + ". It is kept, and raises the next forecasts. Check the prices there.");
        }
        if (!dropped.isEmpty()) {
            warnings.add("the measure is out of all proportion to the month before on " + Cells.list(dropped)
                    + ", and is left out. Check the prices there.");
        }
    }
}
