package org.quantail.series.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions;
import org.quantail.series.ReturnSeries;
import org.quantail.series.SeriesTable;
import org.quantail.series.cells.Cells;

/**
 * (o − the last close)² + ½(h − l)² − (2 ln 2 − 1)(c − o)²: the overnight gap, and Garman and Klass (1980). The gap is
 * taken as the return less c − o, so that a split or dividend which the series is adjusted for makes none.
 */
final class Ranges {
    private static final double BODY_WEIGHT = 2 * Math.log(2) - 1;
    // Bars made up from closes show a fraction of the variance. In 24,000 real days, no run was longer than this.
    private static final int MOST_WICKLESS_IN_A_ROW = 2;

    private final ReturnSeries series;
    private final ToDoubleFunction<Row> high;
    private final ToDoubleFunction<Row> low;
    private final ToDoubleFunction<Row> close;
    private final Optional<ToDoubleFunction<Row>> open;

    private record Bar(double open, double high, double low, double close) {
        Bar then(Bar later) {
            return new Bar(open, Math.max(high, later.high), Math.min(low, later.low), later.close);
        }

        boolean isWhole() {
            return !Double.isNaN(open + high + low + close);
        }
    }

    Ranges(SeriesTable table, Companions.Bars bars, ReturnSeries series) {
        if (table.content() == ReadOptions.Content.PNL) {
            throw new InputException(
                    "the range of a price is no measure of P&L. Name a column of its variance with --measure.");
        }
        this.series = series;
        this.high = levels(table, bars.high());
        this.low = levels(table, bars.low());
        this.close = levels(table, bars.close());
        this.open =
                bars.open().stream().mapToObj(column -> levels(table, column)).findFirst();
    }

    /** Returns what reads a price on the scale whose differences are the returns. Vendors write 0 for no price. */
    static ToDoubleFunction<Row> levels(SeriesTable table, int column) {
        boolean absolute = table.content() == ReadOptions.Content.LEVELS;
        ToDoubleFunction<Row> cells = table.cells(column, !absolute);
        return row -> {
            double price = cells.applyAsDouble(row);
            return absolute ? price : price > 0 ? 100 * Math.log(price) : Double.NaN;
        };
    }

    double[] of(Sessions sessions, List<String> warnings) {
        double[] values = new double[series.size()];
        Arrays.fill(values, Double.NaN);
        List<Integer> widened = new ArrayList<>();
        List<String> filledIn = new ArrayList<>();
        boolean dailyBars = sessions.usualRows() < 2;
        int wickless = 0;
        int measured = 0;
        for (int day = 0; day < values.length; day++) {
            Bar bar = sessions.rows(day).stream()
                    .map(this::bar)
                    .filter(Bar::isWhole)
                    .reduce(Bar::then)
                    .orElse(null);
            if (bar != null && bar.high != bar.low) {
                measured++;
                values[day] = variance(bar, series.returns()[day]);
                if (bar.close > bar.high || bar.close < bar.low) {
                    widened.add(day);
                }
                wickless = dailyBars && isWickless(bar, series.returns()[day]) ? wickless + 1 : 0;
                if (wickless > MOST_WICKLESS_IN_A_ROW) {
                    values[day] = Double.NaN;
                    filledIn.add(series.label(day));
                }
            }
        }
        if (2 * widened.size() > measured) {
            throw new InputException(
                    "the close is outside the high and low on " + widened.size() + " of " + measured
                            + " days, so they are not of the same price. If only the close is adjusted, add the unadjusted one in a column named close.");
        }
        if (!filledIn.isEmpty()) {
            String finding =
                    "the high and low only repeat the open and close, day after day, on " + Cells.list(filledIn);
            if (2 * filledIn.size() > measured) {
                throw new InputException(finding + ", so they measure nothing. Give the real highs and lows.");
            }
            warnings.add(finding + ". Those bars look filled in, and are left out.");
        }
        if (!widened.isEmpty()) {
            warnings.add("the close is outside the high and low on " + widened.size() + " of " + measured
                    + " days, and the range is widened to hold it. The last is "
                    + series.label(widened.get(widened.size() - 1)) + ".");
        }
        return values;
    }

    private Bar bar(Row row) {
        return new Bar(
                open.orElse(close).applyAsDouble(row),
                high.applyAsDouble(row),
                low.applyAsDouble(row),
                close.applyAsDouble(row));
    }

    private double opening(Bar bar, double change) {
        return open.isPresent() ? bar.open : bar.close - change;
    }

    private boolean isWickless(Bar bar, double change) {
        double opening = opening(bar, change);
        return Math.abs(bar.high - Math.max(opening, bar.close)) + Math.abs(bar.low - Math.min(opening, bar.close))
                < 1e-9;
    }

    private double variance(Bar bar, double change) {
        double opening = opening(bar, change);
        double body = bar.close - opening;
        double range = Math.max(Math.max(bar.high, bar.low), Math.max(opening, bar.close))
                - Math.min(Math.min(bar.high, bar.low), Math.min(opening, bar.close));
        return (change - body) * (change - body) + range * range / 2 - BODY_WEIGHT * body * body;
    }
}
