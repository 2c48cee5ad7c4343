package org.quantail.series;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;

/**
 * Where the header, the data and the dates are in a table.
 *
 * @param headers the rows that name columns, top first; none if there is no header
 * @param data the rows of values, in the file's order
 * @param footer the rows after the data
 * @param dateColumn the 0-based column of dates, or -1
 * @param width the number of columns
 */
record Layout(List<Row> headers, List<Row> data, List<Row> footer, int dateColumn, int width) {
    private static final int SAMPLED_ROWS = 100;
    private static final int MOST_HEADER_ROWS = 3;
    private static final Pattern DATE_LIKE =
            Pattern.compile(".*(?<![\\d.,])(?:19|20)\\d{2}(?![\\d.,]).*|\\d+[-/]\\w+[-/]\\d+.*");

    static Layout of(List<Row> all) {
        List<Row> rows = all.stream().filter(row -> filledWidth(row) > 0).toList();
        if (rows.isEmpty()) {
            throw new InputException("the file is empty. It needs a column of prices, one row a day.");
        }
        List<Row> sample = spread(rows).stream()
                .filter(row -> row.cells().stream().anyMatch(Cells::hasDigit))
                .toList();
        int dateColumn = firstColumn(sample, Dates::isDate);
        Predicate<Row> isData = dateColumn >= 0 ? row -> Dates.isDate(row.cell(dateColumn)) : undatedData(sample);
        int first = 0;
        while (first < rows.size() && !isData.test(rows.get(first))) {
            first++;
        }
        if (first == rows.size()) {
            throw new InputException("no row holds numbers. The file needs a column of prices, one row a day.");
        }
        int end = rows.size();
        while (!isData.test(rows.get(end - 1))) {
            end--;
        }
        // A damaged first or last row is data still, and must be refused rather than skipped as a title or a footer.
        while (first > 0
                && (dateColumn < 0
                        ? first > 1 && namesAPrice(rows.get(first - 2)) && !namesAPrice(rows.get(first - 1))
                        : isDamagedData(rows.get(first - 1), dateColumn))) {
            first--;
        }
        while (end < rows.size()
                && (dateColumn < 0
                        ? filledWidth(rows.get(end)) == filledWidth(rows.get(end - 1))
                        : isDamagedData(rows.get(end), dateColumn))) {
            end++;
        }
        List<Row> headers = headers(rows.subList(0, first), rows.get(first), dateColumn);
        List<List<String>> headerCells = headers.stream().map(Row::cells).toList();
        List<Row> data = rows.subList(first, end).stream()
                .filter(row -> !row.cell(0).startsWith("# ") && !headerCells.contains(row.cells()))
                .toList();
        int width = width(headers, data);
        return new Layout(
                headers,
                data,
                rows.subList(end, rows.size()),
                dateColumn >= 0 ? dateColumn : unreadDateColumn(headers, data, width),
                width);
    }

    private static List<Row> spread(List<Row> rows) {
        int count = Math.min(SAMPLED_ROWS, rows.size());
        return IntStream.range(0, count)
                .mapToObj(i -> rows.get((int) ((long) i * rows.size() / count)))
                .toList();
    }

    private static int firstColumn(List<Row> sample, Predicate<String> condition) {
        int width = sample.stream().mapToInt(Layout::filledWidth).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column -> holdsMostly(sample, column, condition))
                .findFirst()
                .orElse(-1);
    }

    private static boolean holdsMostly(List<Row> rows, int column, Predicate<String> condition) {
        return 2 * rows.stream().filter(row -> condition.test(row.cell(column))).count() > rows.size();
    }

    private static Predicate<Row> undatedData(List<Row> sample) {
        int column = firstColumn(sample, Numbers::isNumber);
        return row -> column >= 0 && Numbers.isNumber(row.cell(column));
    }

    private static boolean namesAPrice(Row row) {
        return row.cells().stream().anyMatch(ColumnNames::isGeneric);
    }

    private static boolean isDamagedData(Row row, int dateColumn) {
        return dateColumn >= 0
                && Cells.hasDigit(row.cell(dateColumn))
                && IntStream.range(0, row.cells().size())
                        .anyMatch(column -> column != dateColumn && Numbers.isNumber(row.cell(column)));
    }

    /** A header names at least half of the value columns, which a title does not. */
    private static List<Row> headers(List<Row> preamble, Row firstData, int dateColumn) {
        int values = Math.max(1, filledWidth(firstData) - (dateColumn >= 0 ? 1 : 0));
        return preamble.subList(Math.max(0, preamble.size() - MOST_HEADER_ROWS), preamble.size()).stream()
                .filter(row -> 2
                                        * IntStream.range(0, row.cells().size())
                                                .filter(column -> column != dateColumn
                                                        && !row.cell(column).isEmpty())
                                                .count()
                                >= values
                        || namesAPrice(row))
                .toList();
    }

    /** An extra cell shifts the others, so the row cannot be trusted. An unquoted 1,234.5 is the usual cause. */
    private static int width(List<Row> headers, List<Row> data) {
        int width = headers.stream()
                .mapToInt(row -> row.cells().size())
                .max()
                .orElseGet(() ->
                        data.stream().mapToInt(row -> row.cells().size()).min().orElse(0));
        for (Row row : data) {
            if (filledWidth(row) > width) {
                throw new InputException("line " + row.line() + " has " + filledWidth(row) + " cells, but "
                        + (headers.isEmpty() ? "other lines have " : "the header has ") + width
                        + ". Name every column, and put quotes around a number that holds the separator.");
            }
        }
        return width;
    }

    /** Dates that cannot be read must not pass for no dates, or a file with the newest first would run backwards. */
    private static int unreadDateColumn(List<Row> headers, List<Row> data, int width) {
        for (int column = 0; column < width && width > 1; column++) {
            if (isNamed(headers, column, ColumnNames.DATE)
                    || (isNamed(headers, column, ColumnNames.TIME) && holdsMostly(data, column, Dates::isUnixTime))) {
                return column;
            }
        }
        return firstColumn(
                spread(data),
                cell -> !Numbers.isNumber(cell) && DATE_LIKE.matcher(cell).matches());
    }

    private static int filledWidth(Row row) {
        int width = row.cells().size();
        while (width > 0 && row.cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Tells whether most of a column's filled cells are numbers, and not dates. */
    boolean isNumeric(int column) {
        return !holdsDates(column) && holdsMostly(filled(column), column, Numbers::isNumber);
    }

    boolean holdsDates(int column) {
        return column == dateColumn
                || (width > 1 && isNamed(headers, column, ColumnNames.DATE))
                || holdsMostly(filled(column), column, Dates::isDate);
    }

    private List<Row> filled(int column) {
        return spread(
                data.stream().filter(row -> !Cells.isMissing(row.cell(column))).toList());
    }

    private static boolean isNamed(List<Row> headers, int column, Set<String> names) {
        return headers.stream().anyMatch(header -> names.contains(ColumnNames.key(header.cell(column))));
    }
}
