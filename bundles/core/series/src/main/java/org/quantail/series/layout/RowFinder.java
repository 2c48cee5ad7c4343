package org.quantail.series.layout;

import java.util.ArrayList;
import java.util.List;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;
import org.quantail.series.dates.Dates;

/** Tells a table's data from its titles, headers and footers. */
public final class RowFinder {
    private static final int MOST_HEADER_ROWS = 3;

    private final List<Row> rows = new ArrayList<>();
    private final int dateColumn;
    private final int numberColumn;

    private RowFinder(List<Row> all) {
        for (Row row : all) {
            if (Cells.filledWidth(row) > 0) {
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw new InputException("the file is empty. It needs a column of prices, one row a day.");
        }
        List<Row> sample = new ArrayList<>();
        for (Row row : Cells.spread(rows)) {
            if (Cells.hasDigit(String.join("", row.cells()))) {
                sample.add(row);
            }
        }
        this.dateColumn = DateColumns.first(sample);
        this.numberColumn = dateColumn >= 0 ? -1 : Cells.firstColumn(sample, Numbers::isNumber);
    }

    /** Returns the layout of a table. */
    public static Layout layout(List<Row> all) {
        return new RowFinder(all).layout();
    }

    private Layout layout() {
        int first = first();
        int end = end();
        List<Row> titles = new ArrayList<>();
        List<Row> headers = new ArrayList<>();
        for (int i = 0; i < first; i++) {
            (i >= first - MOST_HEADER_ROWS && isHeader(rows.get(i), rows.get(first)) ? headers : titles)
                    .add(rows.get(i));
        }
        List<Row> data = new ArrayList<>();
        List<Row> asides = new ArrayList<>();
        for (Row row : rows.subList(first, end)) {
            (row.cell(0).startsWith("# ") || isAmong(headers, row) ? asides : data).add(row);
        }
        if (data.isEmpty()) {
            throw noNumbers();
        }
        int width = width(headers, data);
        int dates = dateColumn >= 0 ? dateColumn : DateColumns.unread(headers, data, width);
        return new Layout(
                titles,
                headers,
                data,
                asides,
                rows.subList(end, rows.size()),
                dates,
                DateColumns.daily(headers, data, dates, width),
                width);
    }

    private static boolean isAmong(List<Row> headers, Row row) {
        for (Row header : headers) {
            if (header.cells().equals(row.cells())) {
                return true;
            }
        }
        return false;
    }

    private static InputException noNumbers() {
        return new InputException("no row holds numbers. The file needs a column of prices, one row a day.");
    }

    private boolean isData(Row row) {
        return dateColumn >= 0
                ? Dates.isDate(row.cell(dateColumn))
                : numberColumn >= 0 && Numbers.isNumber(row.cell(numberColumn));
    }

    private int first() {
        int first = 0;
        while (first < rows.size() && (!isData(rows.get(first)) || isDatedTitle(first))) {
            first++;
        }
        if (first == rows.size()) {
            throw noNumbers();
        }
        // A damaged first or last row is data still, and must be refused rather than skipped as a title or a footer.
        while (first > 0 && isDamagedFirst(first - 1)) {
            first--;
        }
        return first;
    }

    /** The day of the export may stand alone above the header. */
    private boolean isDatedTitle(int index) {
        return dateColumn >= 0
                && index + 1 < rows.size()
                && !hasNumber(rows.get(index), dateColumn)
                && !isData(rows.get(index + 1))
                && !holdsData(rows.get(index + 1), dateColumn);
    }

    private boolean isDamagedFirst(int index) {
        Row row = rows.get(index);
        boolean belowHeader = index > 0 && namesAPrice(rows.get(index - 1)) && !namesAPrice(row);
        if (dateColumn < 0) {
            return belowHeader;
        }
        return holdsData(row, dateColumn)
                || (index > 0
                        && hasNumber(row, dateColumn)
                        && ColumnNames.isNamed(rows.subList(index - 1, index), dateColumn, ColumnNames.DATE));
    }

    private int end() {
        int end = rows.size();
        while (!isData(rows.get(end - 1))) {
            end--;
        }
        while (end < rows.size()
                && (dateColumn < 0
                        ? Cells.filledWidth(rows.get(end)) == Cells.filledWidth(rows.get(end - 1))
                        : holdsData(rows.get(end), dateColumn))) {
            end++;
        }
        return end;
    }

    /** Tells whether a row has a number, and a date or what is left of one. */
    static boolean holdsData(Row row, int dateColumn) {
        return Cells.hasDigit(row.cell(dateColumn)) && hasNumber(row, dateColumn);
    }

    private static boolean hasNumber(Row row, int dateColumn) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (column != dateColumn && Numbers.isNumber(row.cell(column))) {
                return true;
            }
        }
        return false;
    }

    private static boolean namesAPrice(Row row) {
        for (String cell : row.cells()) {
            if (ColumnNames.isGeneric(cell)) {
                return true;
            }
        }
        return false;
    }

    /** A header names at least half of the value columns, or each of several blocks above its dates. A title does not. */
    private boolean isHeader(Row row, Row firstData) {
        int values = 0;
        int names = 0;
        int blocks = 0;
        for (int column = 0;
                column < Math.max(row.cells().size(), firstData.cells().size());
                column++) {
            boolean named = !row.cell(column).isEmpty();
            blocks += named && Dates.isDate(firstData.cell(column)) ? 1 : 0;
            if (column != dateColumn) {
                names += named ? 1 : 0;
                values += named || !firstData.cell(column).isEmpty() ? 1 : 0;
            }
        }
        return 2 * names >= Math.max(1, values) || blocks > 1 || namesAPrice(row);
    }

    /** An extra cell shifts the others, so the row cannot be trusted. An unquoted 1,234.5 is the usual cause. */
    private static int width(List<Row> headers, List<Row> data) {
        int width = headers.isEmpty() ? Integer.MAX_VALUE : 0;
        for (Row row : headers.isEmpty() ? data : headers) {
            int cells = row.cells().size();
            width = headers.isEmpty() ? Math.min(width, cells) : Math.max(width, cells);
        }
        for (Row row : data) {
            if (row.cells().size() > width && Cells.filledWidth(row) > width) {
                throw new InputException("line " + row.line() + " has " + Cells.filledWidth(row) + " cells, but "
                        + (headers.isEmpty() ? "other lines have " : "the header has ") + width
                        + ". Name every column, and put quotes around a number that holds the separator.");
            }
        }
        return width;
    }
}
