package org.quantail.series.measure;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.ReturnSeries;
import org.quantail.series.SeriesTable;
import org.quantail.series.cells.Cells;

/** The measures that a table offers for one of its series. */
public final class Measures {
    private static final String RANGE = "range";
    private static final Pattern REALISED = Pattern.compile("rv:([1-9]\\d{0,3})");
    // Returns over shorter spans are mostly the bounce between bid and ask.
    private static final int USUAL_MINUTES = 5;
    // The range is about as precise as the realised variance of seven returns.
    private static final int ROWS_THAT_BEAT_THE_RANGE = 12;
    private static final int FEWEST_ROWS = 3;

    private final SeriesTable table;
    private final int column;
    private final ReturnSeries series;
    private final Companions companions;
    private final Sessions sessions;

    /** Takes a series that still has its rows, and the column that it was read from. */
    public Measures(SeriesTable table, int column, ReturnSeries series, OmittedRows omitted) {
        this.table = table;
        this.column = column;
        this.series = series;
        this.companions = new Companions(table, column);
        this.sessions = new Sessions(table, column, series, omitted);
    }

    /**
     * Returns the measure that {@code --measure} names, or else the best that the table offers.
     *
     * @throws InputException if there is none; the message says what to add
     */
    public Measure measure(Optional<String> named, Optional<String> unit) {
        String name = named.orElseGet(this::best);
        Matcher realised = REALISED.matcher(name);
        boolean made = name.equals(RANGE) || realised.matches();
        if (made && unit.isPresent()) {
            throw new InputException("--measure-unit is for a column, but the measure is " + name
                    + ", which is made from the prices. Leave it out.");
        }
        List<String> warnings = new ArrayList<>();
        Measure measure;
        if (!made) {
            measure = MeasureColumn.read(table, table.find(name, "--measure"), column, series, unit, warnings);
        } else {
            measure = name.equals(RANGE) ? range(warnings) : realised(Integer.parseInt(realised.group(1)), warnings);
            Misprints.drop(measure.values(), series, warnings);
        }
        warnOfGaps(measure.values(), "measure", warnings);
        return new Measure(measure.name(), measure.source(), measure.unit(), measure.values(), List.copyOf(warnings));
    }

    /**
     * Returns another column as it stands, on each return's row, with NaN for an empty cell.
     *
     * @throws InputException if there is no such column
     */
    public double[] column(String name, List<String> warnings) {
        double[] values = Sessions.ownRows(series).stream()
                .mapToDouble(table.cells(table.find(name, "the input"), false))
                .toArray();
        warnOfGaps(values, Cells.quoted(name), warnings);
        return values;
    }

    private String best() {
        Optional<Integer> given = companions.measure();
        if (given.isPresent()) {
            return table.name(given.orElseThrow());
        }
        int rows = sessions.usualRows();
        boolean bars = companions.bars().isPresent();
        if (rows >= (bars ? ROWS_THAT_BEAT_THE_RANGE : FEWEST_ROWS)) {
            return "rv:" + Math.max(USUAL_MINUTES, sessions.usualMinutes());
        }
        if (!bars) {
            throw new InputException(
                    "it needs a measure of each day's variance, and the file offers none for this series."
                            + " Add the columns open, high and low; or give rows every few minutes; or name a column of realised variance with --measure.");
        }
        return RANGE;
    }

    private Measure range(List<String> warnings) {
        Companions.Bars bars = companions
                .bars()
                .or(() -> Optional.of(new Companions.Bars(OptionalInt.of(column), column, column, column))
                        .filter(prices -> sessions.usualRows() >= FEWEST_ROWS))
                .orElseThrow(
                        () -> new InputException("--measure range needs the day's high, low and close beside column "
                                + Cells.quoted(series.column())
                                + ". Add columns with the names open, high, low and close."));
        double[] values = new Ranges(table, bars, series).of(sessions, warnings);
        return new Measure(
                RANGE,
                bars.open().isPresent()
                        ? "the day's range and the overnight gap"
                        : "the day's range, with the last close for the open",
                Optional.empty(),
                values,
                warnings);
    }

    private Measure realised(int minutes, List<String> warnings) {
        if (sessions.usualRows() < 2) {
            throw new InputException("--measure rv:" + minutes
                    + " needs prices at several times of each day, and the file has one row a day."
                    + " Give intraday rows, or use --measure range or a column.");
        }
        if (sessions.usualMinutes() > minutes) {
            warnings.add("the rows are " + sessions.usualMinutes() + " minutes apart, so rv:" + minutes
                    + " is made from returns over that span.");
        }
        ToDoubleFunction<Row> level = Ranges.levels(table, column);
        double[] values = new double[series.size()];
        Arrays.setAll(values, day -> RealisedVariance.of(sessions.timed(day), level, Duration.ofMinutes(minutes)));
        return new Measure(
                "rv:" + minutes,
                "the realised variance of returns over " + minutes + (minutes == 1 ? " minute" : " minutes"),
                Optional.empty(),
                values,
                warnings);
    }

    private void warnOfGaps(double[] values, String what, List<String> warnings) {
        int missing = 0;
        int run = 0;
        int longest = 0;
        int end = 0;
        for (int day = 0; day < values.length; day++) {
            run = Double.isNaN(values[day]) ? run + 1 : 0;
            missing += Math.min(run, 1);
            if (run > 0 && run >= longest) {
                longest = run;
                end = day;
            }
        }
        if (missing > 0) {
            warnings.add("there is no " + what + " on " + missing + " of " + values.length
                    + " days, and the model's expectation stands in. "
                    + (longest == 1
                            ? "The last is " + series.label(end) + "."
                            : "The longest gap is " + series.label(end - longest + 1) + " to " + series.label(end)
                                    + ".")
                    + (run > 0 ? " The last day has none, so the next forecast rests on older ones." : ""));
        }
    }
}
