package org.quantail.series.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions;
import org.quantail.series.ReturnSeries;
import org.quantail.series.SeriesTable;
import org.quantail.series.cells.Cells;

/** Reads a column of variances, and tells its unit from its size beside the squared returns. */
final class MeasureColumn {
    private static final String DECIMAL = "decimal";
    private static final double DECIMAL_TO_PERCENT = 1e4;
    // The units differ by 10,000. An annual variance, or a decimal volatility, is at least 100 from either.
    private static final double FURTHEST_FROM_SQUARES = 30;

    private MeasureColumn() {}

    static Measure read(
            SeriesTable table,
            int column,
            int seriesColumn,
            ReturnSeries series,
            Optional<String> given,
            List<String> warnings) {
        String name = table.name(column);
        if (column == seriesColumn) {
            throw new InputException(
                    "--measure " + Cells.quoted(name) + " is the series itself. Name a column of its daily variance.");
        }
        boolean percent = table.content() != ReadOptions.Content.LEVELS && table.content() != ReadOptions.Content.PNL;
        if (!percent && given.isPresent()) {
            throw new InputException(
                    "the series is in its own unit, and so is its measure, so --measure-unit cannot apply. Leave it out.");
        }
        double[] values = values(table, column, series);
        double ratio = ratio(values, series.returns());
        String unit = given.orElse(percent && isNear(ratio * DECIMAL_TO_PERCENT) ? DECIMAL : "percent");
        double factor = unit.equals(DECIMAL) ? DECIMAL_TO_PERCENT : 1;
        if (!Double.isNaN(ratio) && !isNear(ratio * factor)) {
            String size = "column " + Cells.quoted(name) + " is " + String.format(Locale.ROOT, "%.3g", ratio * factor)
                    + " times the size of the squared returns, and a day's variance should be near 1 times.";
            if (given.isEmpty()) {
                throw new InputException(size
                        + " Square a volatility, and divide an annual variance by the days in a year."
                        + (percent ? " If it is right, give its unit with --measure-unit decimal or percent." : ""));
            }
            warnings.add(size + " Check --measure-unit.");
        }
        if (VolatilitySigns.shownBy(values, series.returns())) {
            warnings.add("column " + Cells.quoted(name)
                    + " moves from month to month as a volatility does, but is read as a variance."
                    + " If it is a volatility, square it: the forecasts are wrong otherwise.");
        }
        Arrays.setAll(values, day -> factor * values[day]);
        return new Measure(
                name,
                "column " + Cells.quoted(name) + (percent ? ", as a variance of " + unit + " returns" : ""),
                Optional.of(unit).filter(known -> percent),
                values,
                warnings);
    }

    private static double[] values(SeriesTable table, int column, ReturnSeries series) {
        ToDoubleFunction<Row> cells = table.cells(column, false);
        return Sessions.ownRows(series).stream()
                .mapToDouble(row -> {
                    double value = cells.applyAsDouble(row);
                    if (value < 0 || value > 1e60) {
                        throw Cells.refusal(
                                row,
                                column,
                                table.name(column),
                                "is not a variance. Correct it, or leave the cell empty.");
                    }
                    return value > 0 ? value : Double.NaN;
                })
                .toArray();
    }

    /** Compares mean sizes on the scale of a volatility, where one wild day counts for less. */
    private static double ratio(double[] values, double[] returns) {
        double measured = 0;
        double moved = 0;
        for (int day = 0; day < values.length; day++) {
            if (values[day] > 0) {
                measured += Math.sqrt(values[day]);
                moved += Math.abs(returns[day]) * Math.sqrt(Math.PI / 2);
            }
        }
        return Math.pow(measured / moved, 2);
    }

    private static boolean isNear(double ratio) {
        return ratio > 1 / FURTHEST_FROM_SQUARES && ratio < FURTHEST_FROM_SQUARES;
    }
}
