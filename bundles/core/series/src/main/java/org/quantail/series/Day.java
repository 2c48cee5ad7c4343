package org.quantail.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.dates.Dates;
import org.quantail.series.dates.Stamp;
import org.quantail.series.layout.Layout;

/** A row, with its date if the file has dates, and its stamp if that has a time of day. */
record Day(Row row, @Nullable LocalDate date, @Nullable Stamp stamp) {
    /** Returns a table's days in the file's order. */
    static List<Day> of(Layout layout, ReadOptions options) {
        boolean dated = layout.dateColumn() >= 0;
        if (!dated && (options.from() != null || options.to() != null || options.dateOrder() != null)) {
            throw new InputException(
                    "the file has no dates, so --from, --to and --date-order cannot apply. Leave them out.");
        }
        List<Stamp> stamps =
                dated ? Dates.read(layout.data(), layout.dateColumn(), layout.clockColumn(), options) : List.of();
        List<Day> days = new ArrayList<>(layout.data().size());
        for (Row row : layout.data()) {
            Stamp stamp = dated ? stamps.get(days.size()) : null;
            days.add(
                    stamp == null
                            ? new Day(row, null, null)
                            : new Day(row, stamp.date(), stamp.time() == null ? null : stamp));
        }
        return days;
    }

    /** Rows out of order are refused, not sorted: a mistyped year or a swapped day and month looks just like that. */
    static List<Day> oldestFirst(List<Day> days, int dateColumn) {
        int steps = netSteps(days);
        int backwards = steps < 0 ? 1 : -1;
        for (int i = 1; i < days.size() && Math.abs(steps) < days.size() - 1; i++) {
            Day day = days.get(i);
            if (day.stepFrom(days.get(i - 1)) == backwards) {
                throw new InputException("line " + day.row.line() + ": " + day.date + " is out of order after "
                        + days.get(i - 1).date + ". Correct the date, or sort the rows by date."
                        + (day.row.cell(dateColumn).matches("\\d\\d[-/.]\\d\\d[-/.]\\d\\d")
                                ? " If the year comes first, add --date-order ymd."
                                : ""));
            }
        }
        List<Day> ordered = new ArrayList<>(days);
        if (steps < 0) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    /** Returns how many more of the steps between days go forward than back. */
    static int netSteps(List<Day> days) {
        int steps = 0;
        for (int i = 1; i < days.size(); i++) {
            steps += days.get(i).stepFrom(days.get(i - 1));
        }
        return steps;
    }

    /** Returns 1 if this day is later than another, -1 if it is earlier, and else 0. */
    private int stepFrom(Day other) {
        return date == null || other.date == null ? 0 : Integer.signum(date.compareTo(other.date));
    }

    /** Returns when a dated row says that it is from. */
    Stamp written() {
        return stamp != null ? stamp : new Stamp(Objects.requireNonNull(date), null, null);
    }

    boolean repeats(Day other) {
        return date != null && date.equals(other.date);
    }
}
