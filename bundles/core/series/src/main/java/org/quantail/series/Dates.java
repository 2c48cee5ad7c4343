package org.quantail.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions.DateOrder;

/** Reads a column of dates. A time and a zone are dropped: the date is the one that is written. */
final class Dates {
    private static final Pattern TIME = Pattern.compile("(?:T|,?\\h+)\\d{1,2}:\\d{2}.*$");
    private static final Pattern WEEKDAY =
            Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\h+", Pattern.CASE_INSENSITIVE);
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年](\\d{1,2})[-/.月](\\d{1,2})日?");
    private static final Pattern COMPACT = Pattern.compile("((?:18|19|20)\\d{2})([01]\\d)([0-3]\\d)");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("([a-zA-Z]{3,9})\\.?[- /](\\d{1,2})(?:st|nd|rd|th)?,?[- /](\\d{4}|\\d{2})");
    private static final Pattern DAY_FIRST =
            Pattern.compile("(\\d{1,2})(?:st|nd|rd|th|\\.)?[- /]?([a-zA-Z]{3,9})[.,]?[- /]?(\\d{4}|\\d{2})");
    private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}(?:\\.0+)?");
    private static final Pattern EPOCH_SECONDS = Pattern.compile("(\\d{9,10})(?:000)?");
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
    private static final int CENTURY_PIVOT = 50;

    private Dates() {}

    /** Tells whether a cell is a date in some order of day and month. A bare count of days or seconds is not. */
    static boolean isDate(String cell) {
        return parse(cell, DateOrder.DMY).isPresent()
                || parse(cell, DateOrder.MDY).isPresent();
    }

    static boolean isUnixTime(String cell) {
        return EPOCH_SECONDS.matcher(cell).matches();
    }

    /** Returns each row's date, in the one order of day and month that suits the whole column. */
    static List<LocalDate> read(List<Row> rows, int column, @Nullable DateOrder given) {
        if (given != null) {
            return readAll(rows, column, given);
        }
        List<LocalDate> dayFirst = readable(rows, column, DateOrder.DMY);
        if (dayFirst.size() == rows.size()
                && !NUMERIC.matcher(bare(rows.get(0).cell(column))).matches()) {
            return dayFirst;
        }
        List<LocalDate> monthFirst = readable(rows, column, DateOrder.MDY);
        if (dayFirst.size() == rows.size() && monthFirst.size() == rows.size() && !dayFirst.equals(monthFirst)) {
            throw new InputException(
                    "line " + rows.get(0).line() + ": the day or the month may come first in dates like "
                            + Cells.quoted(rows.get(0).cell(column)) + ". Add --date-order dmy or --date-order mdy.");
        }
        return readAll(rows, column, dayFirst.size() >= monthFirst.size() ? DateOrder.DMY : DateOrder.MDY);
    }

    private static List<LocalDate> readable(List<Row> rows, int column, DateOrder order) {
        List<LocalDate> dates = new ArrayList<>();
        for (Row row : rows) {
            parseOrCount(row.cell(column), order).ifPresent(dates::add);
        }
        return dates;
    }

    private static List<LocalDate> readAll(List<Row> rows, int column, DateOrder order) {
        return rows.stream()
                .map(row -> parseOrCount(row.cell(column), order).orElseThrow(() -> notADate(row, column)))
                .toList();
    }

    static InputException notADate(Row row, int column) {
        String cell = row.cell(column);
        String cause = isDate(cell)
                ? " has day and month in another order than the other dates. Write all dates alike, or add --date-order."
                : cell.matches("\\d{1,2}[.,]\\d{5,6}")
                        ? " is not a date: a spreadsheet has turned it into a number. Export the file again, with dates like 2024-01-31."
                        : " is not a date. Write dates like 2024-01-31.";
        return new InputException(
                "line " + row.line() + ", column " + (column + 1) + ": " + Cells.quoted(cell) + cause);
    }

    private static Optional<LocalDate> parseOrCount(String cell, DateOrder order) {
        Optional<LocalDate> written = parse(cell, order);
        if (written.isPresent()) {
            return written;
        }
        if (SERIAL.matcher(cell).matches()) {
            return Optional.of(SPREADSHEET_EPOCH.plusDays((long) Double.parseDouble(cell)));
        }
        Matcher seconds = EPOCH_SECONDS.matcher(cell);
        return seconds.matches()
                ? Optional.of(LocalDate.ofEpochDay(Long.parseLong(seconds.group(1)) / 86_400))
                : Optional.empty();
    }

    private static String bare(String cell) {
        String date = cell.indexOf(':') < 0 ? cell : TIME.matcher(cell).replaceFirst("");
        return WEEKDAY.matcher(date).replaceFirst("");
    }

    /** Most files have plain ISO dates, and these are worth reading without a regular expression. */
    private static boolean isPlainIso(String cell) {
        boolean plain = cell.length() == "2024-01-31".length();
        for (int i = 0; plain && i < cell.length(); i++) {
            char c = cell.charAt(i);
            plain = (i == 4 || i == 7) ? c == '-' : (c >= '0' && c <= '9');
        }
        return plain;
    }

    private static Optional<LocalDate> parse(String cell, DateOrder order) {
        if (isPlainIso(cell)) {
            return date(cell.substring(0, 4), cell.substring(5, 7), cell.substring(8));
        }
        Matcher parts = YEAR_FIRST.matcher(bare(cell));
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return date(parts.group(1), parts.group(2), parts.group(3));
        }
        if (parts.usePattern(NUMERIC).matches()) {
            return switch (order) {
                case DMY -> date(parts.group(4), parts.group(3), parts.group(1));
                case MDY -> date(parts.group(4), parts.group(1), parts.group(3));
                case YMD -> date(parts.group(1), parts.group(3), parts.group(4));
            };
        }
        if (parts.usePattern(MONTH_FIRST).matches()) {
            return date(parts.group(3), monthNumber(parts.group(1)), parts.group(2));
        }
        return parts.usePattern(DAY_FIRST).matches()
                ? date(parts.group(3), monthNumber(parts.group(2)), parts.group(1))
                : Optional.empty();
    }

    private static String monthNumber(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .map(month -> String.valueOf(month.getValue()))
                .findFirst()
                .orElse("0");
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        int century = year.length() == 4 ? 0 : number < CENTURY_PIVOT ? 2000 : 1900;
        try {
            return Optional.of(LocalDate.of(century + number, Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
