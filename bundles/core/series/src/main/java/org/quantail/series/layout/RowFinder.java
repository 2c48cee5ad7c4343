package org.quantail.series.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;
import org.quantail.series.dates.Dates;

/** Tells a table's data from its titles, headers and footers. */
public final class RowFinder {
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
        List<Row> above = new ArrayList<>(rows.subList(0, first));
        List<Row> body = rows.subList(first, end);
        List<String> notes = new ArrayList<>();
        if (first > 0) {
            above.set(first - 1, RowNames.aligned(above.get(first - 1), body, notes));
        }
        Headers top = Headers.of(above, rows.get(first), dateColumn);
        Cells.note(notes, "skipped ", top.metadata(), ", with notes on the columns between the header and the data.");
        List<Row> headers = top.names();
        List<Row> data = new ArrayList<>();
        List<Row> asides = new ArrayList<>();
        for (Row row : body) {
            (row.cell(0).startsWith("# ") || isAmong(headers, row) ? asides : data).add(row);
        }
        if (data.isEmpty()) {
            throw noNumbers();
        }
        Cells.note(notes, "skipped ", asides, ", with a comment or the header again.");
        int width = width(headers, data);
        int dates = dateColumn;
        Set<Integer> parts = Set.of();
        Optional<SplitDates> split = dateColumn >= 0 ? Optional.empty() : SplitDates.find(headers, data, width);
        if (split.isPresent()) {
            data.replaceAll(split.get()::joined);
            dates = split.get().year();
            parts = split.get().columns();
        } else if (dateColumn < 0) {
            dates = DateColumns.unread(headers, data, width);
        }
        return new Layout(
                top.titles(),
                headers,
                data,
                notes,
                rows.subList(end, rows.size()),
                dates,
                parts,
                DateColumns.daily(headers, data, dates, parts, width),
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
        boolean belowHeader = index > 0 && Headers.namesAPrice(rows.get(index - 1)) && !Headers.namesAPrice(row);
        if (dateColumn < 0) {
            // Several words and no number are units, or other notes on the columns.
            boolean notes = row.cells().size() > 1
                    && !Cells.hasDigit(String.join("", row.cells()))
                    && !row.cells().stream().allMatch(Cells::isMissing);
            // A column of returns starts a row later than the prices beside it.
            boolean startsLater = Cells.isMissing(row.cell(numberColumn))
                    && hasNumber(row, numberColumn)
                    && rows.subList(0, index).stream()
                            .anyMatch(above -> Cells.filledWidth(above) >= Cells.filledWidth(row));
            return (belowHeader && !notes) || startsLater;
        }
        return holdsData(row, dateColumn)
                || (index > 0
                        && hasNumber(row, dateColumn)
                        && !isLabel(row.cell(dateColumn))
                        && ColumnNames.isNamed(rows.subList(index - 1, index), dateColumn, ColumnNames.DATE));
    }

    /** A word such as "Decimals" heads a row of metadata. */
    private static boolean isLabel(String cell) {
        return cell.length() > 3 && Character.isLetter(cell.charAt(0)) && !Cells.isMissing(cell);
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

    static boolean hasNumber(Row row, int dateColumn) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (column != dateColumn && Numbers.isNumber(row.cell(column))) {
                return true;
            }
        }
        return false;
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
