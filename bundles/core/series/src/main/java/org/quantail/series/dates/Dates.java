package org.quantail.series.dates;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions;
import org.quantail.series.ReadOptions.DateOrder;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.Numbers;

/** Reads a column of dates, with their times of day. */
public final class Dates {
    public static final int LONGEST = 80;

    private static final int CENTURY_PIVOT = 50;
    private static final int SHORTEST = "1/1/24".length();

    private Dates() {}

    /** Tells whether a cell is a date in some order of day and month. A bare count of days or seconds is not. */
    public static boolean isDate(String cell) {
        return written(cell, DateOrder.DMY).isPresent()
                || written(cell, DateOrder.MDY).isPresent()
                || (cell.length() == "24-01-31".length()
                        && written(cell, DateOrder.YMD).isPresent());
    }

    /** Tells whether a cell is a time of day, such as 9:30 or 4:00:00 PM. */
    public static boolean isClock(String cell) {
        int colon = cell.indexOf(':');
        return (colon == 1 || colon == 2) && Clocks.stamp(LocalDate.EPOCH, cell).time() != null;
    }

    /** Returns the year from 1950 to 2049 that has two last digits. */
    public static int fullYear(int twoDigits) {
        return twoDigits + (twoDigits < CENTURY_PIVOT ? 2000 : 1900);
    }

    /**
     * Returns each row's date and time.
     *
     * @param clockColumn where the times of day are, or -1 if they have no column of their own
     */
    public static List<Stamp> read(List<Row> rows, int column, int clockColumn, ReadOptions options) {
        List<Stamp> stamps = new ArrayList<>(NumericDates.read(rows, column, options.dateOrder(), options.dayZero()));
        if (stamps.isEmpty()) {
            for (LocalDate date : dates(rows, column, options)) {
                stamps.add(stamp(date, rows.get(stamps.size()).cell(column)));
            }
        }
        boolean hours = clockColumn >= 0
                && rows.stream().allMatch(row -> row.cell(clockColumn).length() <= 2);
        for (int i = 0; clockColumn >= 0 && i < rows.size(); i++) {
            Stamp stamp = stamps.get(i);
            if (stamp.local().toLocalTime().equals(LocalTime.MIDNIGHT)) {
                stamps.set(
                        i,
                        Clocks.stamp(stamp.date(), withColons(rows.get(i).cell(clockColumn) + (hours ? ":00" : ""))));
            }
        }
        return stamps;
    }

    private static Stamp stamp(LocalDate date, String cell) {
        if (isPlainIso(cell)) {
            return new Stamp(date, null, null);
        }
        LocalTime time = DateSpellings.timeOfSerial(cell);
        return time == null ? Clocks.stamp(date, cell) : new Stamp(date, time, null);
    }

    /** 930, 93000 and 9.30 are all half past nine. */
    private static String withColons(String clock) {
        if (clock.indexOf(':') < 0 && clock.indexOf('.') > 0) {
            return clock.replace('.', ':');
        }
        if (clock.length() > 6 || !Numbers.isPlain(clock)) {
            return clock;
        }
        String digits = "0".repeat((clock.length() > 4 ? 6 : 4) - clock.length()) + clock;
        return digits.substring(0, 2) + ":" + digits.substring(2, 4)
                + (digits.length() > 4 ? ":" + digits.substring(4) : "");
    }

    /** Returns a written date that does not depend on the order of day and month, or refuses the cell. */
    static LocalDate inEitherOrder(Row row, int column) {
        Optional<LocalDate> date = written(row.cell(column), DateOrder.DMY);
        return date.filter(day -> date.equals(written(row.cell(column), DateOrder.MDY)))
                .orElseThrow(() -> notADate(row, column));
    }

    /** Returns each row's date, in the one order of day and month that suits the whole column. */
    private static List<LocalDate> dates(List<Row> rows, int column, ReadOptions options) {
        DateOrder given = options.dateOrder();
        LocalDate dayZero = options.dayZero();
        if (given != null) {
            return readAll(rows, column, given, dayZero);
        }
        List<LocalDate> dayFirst = new ArrayList<>();
        List<LocalDate> monthFirst = new ArrayList<>();
        Row doubtful = null;
        String last = null;
        Optional<LocalDate> dmy = Optional.empty();
        Optional<LocalDate> mdy = Optional.empty();
        for (Row row : rows) {
            String cell = row.cell(column);
            if (last == null || !Clocks.differOnlyInTime(cell, last)) {
                dmy = writtenOrCounted(cell, DateOrder.DMY, dayZero);
                mdy = cell.indexOf('-') == "2024".length() ? dmy : writtenOrCounted(cell, DateOrder.MDY, dayZero);
                last = cell;
            }
            if (dmy.isPresent()) {
                dayFirst.add(dmy.get());
            }
            if (mdy.isPresent()) {
                monthFirst.add(mdy.get());
            }
            doubtful = doubtful == null && !dmy.equals(mdy) ? row : doubtful;
        }
        if (doubtful != null && dayFirst.size() == rows.size() && monthFirst.size() == rows.size()) {
            throw new InputException("line " + doubtful.line() + ": the day or the month may come first in dates like "
                    + Cells.quoted(doubtful.cell(column)) + ". Add --date-order dmy or --date-order mdy.");
        }
        return dayFirst.size() == rows.size()
                ? dayFirst
                : readAll(rows, column, dayFirst.size() >= monthFirst.size() ? DateOrder.DMY : DateOrder.MDY, dayZero);
    }

    private static List<LocalDate> readAll(List<Row> rows, int column, DateOrder order, LocalDate dayZero) {
        List<LocalDate> dates = new ArrayList<>();
        for (Row row : rows) {
            int last = dates.size() - 1;
            dates.add(
                    last >= 0
                                    && Clocks.differOnlyInTime(
                                            row.cell(column), rows.get(last).cell(column))
                            ? dates.get(last)
                            : writtenOrCounted(row.cell(column), order, dayZero)
                                    .orElseThrow(() -> notADate(row, column)));
        }
        return dates;
    }

    private static InputException notADate(Row row, int column) {
        String cell = row.cell(column);
        String cause = isDate(cell)
                ? " has day, month and year in another order than the other dates. Write all dates alike, or add --date-order."
                : cell.matches("\\d{1,2}[.,]\\d{5,6}")
                        ? " is not a date: a spreadsheet has turned it into a number. Export the file again, with dates like 2024-01-31."
                        : cell.startsWith("=")
                                ? " " + Cells.UNCALCULATED
                                : " is not a date. Write dates like 2024-01-31.";
        return new InputException(
                "line " + row.line() + ", column " + (column + 1) + ": " + Cells.quoted(cell) + cause);
    }

    private static Optional<LocalDate> writtenOrCounted(String cell, DateOrder order, LocalDate dayZero) {
        Optional<LocalDate> written = written(cell, order);
        return written.isPresent() ? written : DateSpellings.counted(cell, dayZero);
    }

    /** Most dates are plain ISO and most other cells plain numbers, and neither is worth a regular expression. */
    private static Optional<LocalDate> written(String cell, DateOrder order) {
        if (isPlainIso(cell)) {
            return of(100 * twoDigits(cell, 0) + twoDigits(cell, 2), twoDigits(cell, 5), twoDigits(cell, 8));
        }
        boolean compact = cell.indexOf('.') < 0 && (cell.length() == 8 || cell.length() == 14);
        if (cell.length() < SHORTEST
                || cell.length() > LONGEST
                || !Cells.hasDigit(cell)
                || (Numbers.isPlain(cell) && !(compact && (cell.charAt(0) == '1' || cell.charAt(0) == '2')))) {
            return Optional.empty();
        }
        return DateSpellings.written(cell, order);
    }

    private static int twoDigits(String cell, int start) {
        return 10 * (cell.charAt(start) - '0') + cell.charAt(start + 1) - '0';
    }

    private static boolean isPlainIso(String cell) {
        boolean plain = cell.length() == "2024-01-31".length();
        for (int i = 0; plain && i < cell.length(); i++) {
            char c = cell.charAt(i);
            plain = (i == 4 || i == 7) ? c == '-' : (c >= '0' && c <= '9');
        }
        return plain;
    }

    static Optional<LocalDate> of(int year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year, month, day));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
