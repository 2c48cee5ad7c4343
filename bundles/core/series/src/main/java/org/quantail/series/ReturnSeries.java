package org.quantail.series;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.quantail.api.data.Row;

/**
 * Percent log returns, or changes or P&amp;L in their own unit, oldest first.
 *
 * @param column the name of the column that they came from
 * @param returns one for each day
 * @param dates the date of each return; empty if the file has none
 * @param warnings what was skipped, and what looks wrong
 * @param rows the rows that were used, in order of time
 * @param reading says which lines were read, and how
 */
public record ReturnSeries(
        String column, double[] returns, List<LocalDate> dates, List<String> warnings, List<Row> rows, String reading) {
    /** Returns this without its rows, so that a file's text is not held for a whole run. */
    public ReturnSeries withoutRows() {
        return new ReturnSeries(column, returns, dates, List.copyOf(warnings), List.of(), reading);
    }

    /** Returns the number of returns. */
    public int size() {
        return returns.length;
    }

    /** Returns the date of a return, if the file has dates. */
    public Optional<LocalDate> date(int day) {
        return dates.isEmpty() ? Optional.empty() : Optional.of(dates.get(day));
    }

    /** Names a day for a message: by its date, or else by its position. */
    public String label(int day) {
        return date(day).map(LocalDate::toString).orElse("day " + (day + 1));
    }
}
