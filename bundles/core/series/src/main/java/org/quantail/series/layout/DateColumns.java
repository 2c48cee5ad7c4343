package org.quantail.series.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantail.api.data.Row;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;
import org.quantail.series.dates.Dates;
import org.quantail.series.dates.MonthNames;
import org.quantail.series.dates.NumericDates;

/** Finds the columns that hold dates. */
final class DateColumns {
    private DateColumns() {}

    /** Returns the first column of written dates, or -1. */
    static int first(List<Row> sample) {
        return Cells.firstColumn(sample, Dates::isDate);
    }

    /** Dates that cannot be read must not pass for no dates, or a file with the newest first would run backwards. */
    static int unread(List<Row> headers, List<Row> data, int width) {
        for (int column = 0; column < width && width > 1; column++) {
            if (ColumnNames.isNamed(headers, column, ColumnNames.DATE)) {
                return column;
            }
        }
        for (int column = 0; column < width && width > 1; column++) {
            boolean named = isNamedLikeATime(headers, column);
            if ((named || !namesAValue(headers, column)) && holdsUnwrittenDates(data, column, named)) {
                return column;
            }
        }
        Pattern dateLike = Pattern.compile(".*(?<![\\d.,])(?:19|20)\\d{2}(?![\\d.,]).*|\\D{0,4}\\d+([-/.])\\w+\\1\\d+.*"
                + "|\\d{1,2}[-/]\\d{1,2}|\\d\\d\\.\\d\\d\\.|.*\\d ?[月월] ?\\d.*");
        Pattern yearless =
                Pattern.compile("(?:\\d{1,2}\\.?[- /]?(\\p{L}{3,9})\\.?|(\\p{L}{3,9})\\.?[- /]?'?\\d{1,2})(?: .*)?");
        return Cells.firstColumn(
                Cells.spread(data),
                cell -> cell.length() <= Dates.LONGEST
                        && !Numbers.isNumber(cell)
                        && (dateLike.matcher(cell).matches() || namesAMonth(yearless.matcher(cell))));
    }

    private static boolean namesAMonth(Matcher parts) {
        return parts.matches() && MonthNames.number(parts.group(parts.group(1) == null ? 2 : 1)) > 0;
    }

    private static boolean holdsUnwrittenDates(List<Row> data, int column, boolean named) {
        return NumericDates.holds(data, column, named)
                || NumericDates.countsDaysDown(data, column)
                || ((named || column == 0) && NumericDates.countsYearsDown(data, column))
                || (named && Cells.mostly(Cells.sample(data, column), DateColumns::isDamagedTime));
    }

    /** Text with digits, or a Unix time that a spreadsheet has rounded to 1.58E+09. */
    private static boolean isDamagedTime(String cell) {
        return Numbers.isNumber(cell)
                ? cell.matches("(?i).*e\\+?(09|9|1\\d)")
                : Cells.hasDigit(cell) && !Dates.isClock(cell);
    }

    private static boolean isNamedLikeATime(List<Row> headers, int column) {
        return ColumnNames.isNamed(headers, column, ColumnNames.TIME)
                || headers.stream()
                        .anyMatch(header -> !Collections.disjoint(
                                ColumnNames.words(header.cell(column)),
                                List.of("date", "time", "timestamp", "unix", "epoch")));
    }

    private static boolean namesAValue(List<Row> headers, int column) {
        return headers.stream().anyMatch(header -> ColumnNames.isField(header.cell(column)));
    }

    /** Returns the column with the times of day that go with a column of dates, or -1. */
    static int clock(List<Row> headers, List<Row> data, int dateColumn, int width) {
        for (int column = Math.max(0, dateColumn - 1); dateColumn >= 0 && column < width; column++) {
            boolean named = ColumnNames.isNamed(headers, column, ColumnNames.CLOCK);
            if (column != dateColumn && (named || column <= dateColumn + 2)) {
                List<String> sample = Cells.sample(data, column);
                boolean digits = named
                        || (headers.isEmpty()
                                && column == dateColumn + 1
                                && width > column + 1
                                && repeats(data, dateColumn));
                if (Cells.mostly(sample, Dates::isClock) || (digits && areClocks(sample, named))) {
                    return column;
                }
            }
        }
        return -1;
    }

    private static boolean repeats(List<Row> data, int column) {
        return data.size() > 2 && data.get(0).cell(column).equals(data.get(2).cell(column));
    }

    /** Under a name for them, also whole hours, and times with points. */
    private static boolean areClocks(List<String> sample, boolean named) {
        String spelling = named
                ? "(?:[01]?\\d|2[0-4])(?:\\.?[0-5]\\d){0,2}|[0-5]\\d(?:00)?"
                : "(?:[01]\\d|2[0-3])(?:[0-5]\\d){1,2}|\\d[0-5]\\d";
        return !sample.isEmpty()
                && sample.stream().allMatch(cell -> cell.matches(spelling))
                // A long table's tickers may be such numbers, but they do not start with 0 or fall on every five
                // minutes.
                && (named
                        || sample.stream().anyMatch(cell -> cell.startsWith("0"))
                        || sample.stream().allMatch(cell -> cell.matches(".*[05]")));
    }

    /** Returns the columns that a series could be dated by. One that seldom changes, like an expiry, is not among them. */
    static List<Integer> daily(List<Row> headers, List<Row> data, int dateColumn, Set<Integer> parts, int width) {
        List<Integer> daily = new ArrayList<>();
        for (int column = 0; column < width && dateColumn >= 0; column++) {
            if (column == dateColumn
                    || (!parts.contains(column)
                            && holdsDates(headers, data, column)
                            && changesDaily(data, column, dateColumn))) {
                daily.add(column);
            }
        }
        return daily;
    }

    static boolean holdsDates(List<Row> headers, List<Row> data, int column) {
        return ColumnNames.isNamed(headers, column, ColumnNames.DATE)
                || Cells.mostly(Cells.sample(data, column), Dates::isDate);
    }

    private static boolean changesDaily(List<Row> data, int column, int dateColumn) {
        Set<String> own = new HashSet<>();
        Set<String> beside = new HashSet<>();
        for (Row row : data) {
            if (!Cells.isMissing(row.cell(column))) {
                own.add(row.cell(column));
                beside.add(row.cell(dateColumn));
            }
        }
        return 2 * own.size() > beside.size();
    }
}
