package org.quantail.series.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.quantail.api.data.Row;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;

/**
 * Where the header, the data and the dates are in a table. Columns are counted from 0.
 *
 * @param titles the rows before the data that name no columns
 * @param headers the rows that name columns, top first; none if there is no header
 * @param data the rows of values, in the file's order
 * @param notes say what was skipped or assumed above and among the data
 * @param footer the rows after the data
 * @param dateColumn the column of dates, or -1
 * @param dateParts the columns of the year, the month and the day, if each has its own
 * @param calendars every column of daily dates, from the left
 * @param width the number of columns
 */
public record Layout(
        List<Row> titles,
        List<Row> headers,
        List<Row> data,
        List<String> notes,
        List<Row> footer,
        int dateColumn,
        Set<Integer> dateParts,
        List<Integer> calendars,
        int width) {
    /** Says what was skipped or assumed. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (dateColumn < 0) {
            warnings.add("the file has no dates, so its rows are taken as oldest first.");
        }
        warnings.addAll(notes);
        Cells.note(warnings, "skipped ", footer, ", after the last row of data.");
        return warnings;
    }

    /** Returns the column of dates that a column stands beside: the nearest to its left. */
    public int calendarOf(int column) {
        int own = dateColumn;
        for (int calendar : calendars) {
            own = calendar < column ? calendar : own;
        }
        return own;
    }

    /**
     * Terminals export each series beside its own dates, all under one name. Dates under several names, such as those of
     * trade and settlement, make no blocks.
     */
    public boolean hasBlocks() {
        return calendars.size() > 1
                && calendars.stream().map(this::calendarName).distinct().count() == 1;
    }

    /** Returns the part of the table that runs on one column of dates. */
    public Layout block(int calendar) {
        List<Row> own = new ArrayList<>(data);
        own.addAll(footer);
        int end = own.size();
        while (end > 0 && !RowFinder.holdsData(own.get(end - 1), calendar)) {
            end--;
        }
        Predicate<Row> inBlock = row -> !row.cell(calendar).isEmpty() || !Cells.isMissing(row.cell(calendar + 1));
        return new Layout(
                titles,
                headers,
                own.subList(0, end).stream().filter(inBlock).toList(),
                notes,
                own.subList(end, own.size()).stream().filter(inBlock).toList(),
                calendar,
                dateParts,
                calendars,
                width);
    }

    /** Returns the column with the times of day, or -1 if they have none of their own. */
    public int clockColumn() {
        int column = DateColumns.clock(headers, data, dateColumn, width);
        return hasBlocks() && (column < dateColumn || calendarOf(column) != dateColumn) ? -1 : column;
    }

    private String calendarName(int column) {
        return headers.isEmpty()
                ? ""
                : ColumnNames.key(headers.get(headers.size() - 1).cell(column)).replaceAll("\\d", "");
    }

    /** Tells whether most of a column's filled cells are numbers, or formulas for them, and not dates. */
    public boolean isNumeric(int column) {
        return !holdsDates(column)
                && Cells.mostly(
                        Cells.sample(data, column),
                        cell -> Numbers.isNumber(cell)
                                || (cell.startsWith("=") && !isNamed(column, ColumnNames.TICKER)));
    }

    /** A volume such as 1.2M and a time of day are neither numbers nor text. */
    public boolean isText(int column) {
        return !holdsDates(column)
                && Cells.mostly(
                        Cells.sample(data, column),
                        cell -> !Numbers.isNumber(cell) && !cell.matches("[\\d.,:]+[KMB]?"));
    }

    /** A column named "stock" may as well hold its prices. Tickers that are numbers are whole, and have a plainer name. */
    public boolean holdsTickers(int column) {
        if (!isNamed(column, ColumnNames.TICKER) || holdsDates(column)) {
            return false;
        }
        return !isNumeric(column)
                || (!isNamed(column, ColumnNames.HOLDING)
                        && Cells.mostly(Cells.sample(data, column), cell -> cell.matches("\\d+")));
    }

    private boolean holdsDates(int column) {
        return column == dateColumn
                || dateParts.contains(column)
                || (width > 1 && DateColumns.holdsDates(headers, data, column));
    }

    /** Tells whether any header row gives a column one of some names. */
    public boolean isNamed(int column, Set<String> names) {
        return ColumnNames.isNamed(headers, column, names);
    }
}
