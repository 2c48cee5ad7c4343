package org.quantail.series.layout;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions.DecimalMark;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;
import org.quantail.series.dates.Dates;
import org.quantail.series.dates.MonthNames;

/**
 * A date whose year, month and day have a column each.
 *
 * @param day its column; -1 in a monthly table, whose rows are dated by the month's last day
 * @param hour its column, or -1; likewise the minute
 */
record SplitDates(int year, int month, int day, int hour, int minute) {
    private static final Set<String> YEAR =
            ColumnNames.keys("year yr yyyy yy y jahr annee ano anno jaar rok yil год 年 년");
    private static final Set<String> MONTH =
            ColumnNames.keys("month mon mo mth mm m monat mois mes mese maand miesiac ay месяц 月 월");
    private static final Set<String> DAY =
            ColumnNames.keys("day dayofmonth dom dy dd d date tag jour dia giorno dag dzien gun день 日 일");
    private static final Set<String> HOUR = ColumnNames.keys("hour hr hh stunde heure hora 時");
    private static final Set<String> MINUTE = ColumnNames.keys("minute min 分");

    /** Finds the columns by their names, or else as three neighbours that read as a calendar. */
    static Optional<SplitDates> find(List<Row> headers, List<Row> data, int width) {
        int year = named(headers, YEAR, width);
        int month = named(headers, MONTH, width);
        if (year >= 0 && month >= 0) {
            int hour = named(headers, HOUR, width);
            SplitDates split = new SplitDates(
                    year, month, named(headers, DAY, width), hour, hour < 0 ? -1 : named(headers, MINUTE, width));
            List<Row> sample = Cells.spread(data);
            boolean oneRowAMonth =
                    split.day >= 0 || data.stream().map(split::date).distinct().count() == data.size();
            // With a year that cannot be read, the rows are refused. Y, M and D may also be tickers.
            Predicate<Row> dated = row -> split.date(row).isPresent()
                    || (split.day >= 0
                            && whole(row.cell(month)) > 0
                            && whole(row.cell(month)) <= 12
                            && whole(row.cell(split.day)) > 0);
            if (oneRowAMonth && 2 * sample.stream().filter(dated).count() > sample.size()) {
                return Optional.of(split);
            }
        }
        for (int first = 0; first + 3 < width; first++) {
            List<SplitDates> fitting = Stream.of(
                            new SplitDates(first, first + 1, first + 2, -1, -1),
                            new SplitDates(first + 2, first + 1, first, -1, -1),
                            new SplitDates(first + 2, first, first + 1, -1, -1))
                    .filter(split -> split.isCalendar(data))
                    .toList();
            if (!fitting.isEmpty()) {
                return Optional.of(only(fitting, first));
            }
        }
        return Optional.empty();
    }

    private static SplitDates only(List<SplitDates> fitting, int first) {
        if (fitting.size() > 1) {
            throw new InputException("columns " + (first + 1) + " to " + (first + 3)
                    + " hold a date, but its day or its month may come first. Head them year, month and day.");
        }
        return fitting.get(0);
    }

    private static int named(List<Row> headers, Set<String> names, int width) {
        return IntStream.range(0, width)
                .filter(column -> ColumnNames.isNamed(headers, column, names))
                .findFirst()
                .orElse(-1);
    }

    /** A damaged row or two must not hide the dates: it is refused when they are read. */
    private boolean isCalendar(List<Row> data) {
        int steps = 0;
        int faults = 0;
        LocalDate last = null;
        for (Row row : data) {
            LocalDate date = date(row).orElse(null);
            faults += date == null ? 1 : 0;
            if (faults > Math.min(2, data.size() / 10)) {
                return false;
            }
            steps += date != null && last != null && !date.equals(last) ? 1 : 0;
            last = date;
        }
        // Years of two digits look like any small numbers, unless nearly every row is a few days from the one before.
        return steps > 0
                && (data.get(0).cell(year).length() == 4
                        || (steps >= 10 && 10 * nearSteps(data) >= 9 * data.size() - 10));
    }

    private long nearSteps(List<Row> data) {
        long[] days = data.stream()
                .map(this::date)
                .flatMap(Optional::stream)
                .mapToLong(LocalDate::toEpochDay)
                .toArray();
        return IntStream.range(1, days.length)
                .filter(i -> Math.abs(days[i] - days[i - 1]) <= 7)
                .count();
    }

    /** Returns the columns that the date takes up. */
    Set<Integer> columns() {
        return Stream.of(year, month, day, hour, minute)
                .filter(column -> column >= 0)
                .collect(Collectors.toSet());
    }

    /** Returns a row with its whole date in the year's cell. */
    Row joined(Row row) {
        LocalDate date = date(row)
                .orElseThrow(() -> new InputException("line " + row.line() + ": the year "
                        + Cells.quoted(row.cell(year)) + ", month " + Cells.quoted(row.cell(month))
                        + (day < 0 ? "" : " and day " + Cells.quoted(row.cell(day)))
                        + " are not a date. Correct them."));
        int minutes = minute < 0 ? 0 : whole(row.cell(minute));
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(year, date + (hour < 0 ? "" : " " + whole(row.cell(hour)) + (minutes < 10 ? ":0" : ":") + minutes));
        return new Row(row.line(), cells);
    }

    private Optional<LocalDate> date(Row row) {
        int number = whole(row.cell(year));
        int fullYear = number >= 0 && number < 100 ? Dates.fullYear(number) : number;
        String name = row.cell(month);
        if (fullYear < 1800 || fullYear > 2100) {
            return Optional.empty();
        }
        try {
            YearMonth yearMonth = YearMonth.of(
                    fullYear, name.length() >= 3 && !Cells.hasDigit(name) ? MonthNames.number(name) : whole(name));
            return Optional.of(day < 0 ? yearMonth.atEndOfMonth() : yearMonth.atDay(whole(row.cell(day))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Returns a small whole number, which NumPy writes as 2.019e+03, or else -1. */
    private static int whole(String cell) {
        double number =
                Numbers.parse(cell.endsWith(",") ? cell.substring(0, cell.length() - 1) : cell, DecimalMark.POINT);
        return number >= 0 && number < 10_000 && number == Math.rint(number) ? (int) number : -1;
    }
}
