package org.quantail.series.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.quantail.api.data.Row;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;
import org.quantail.series.dates.DateSpellings;
import org.quantail.series.dates.Dates;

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
            if (ColumnNames.isNamed(headers, column, ColumnNames.DATE)
                    || (ColumnNames.isNamed(headers, column, ColumnNames.TIME)
                            && Cells.mostly(Cells.sample(data, column), DateSpellings::isUnixTime))) {
                return column;
            }
        }
        Pattern dateLike = Pattern.compile(".*(?<![\\d.,])(?:19|20)\\d{2}(?![\\d.,]).*|\\d+[-/]\\w+[-/]\\d+.*");
        return Cells.firstColumn(
                Cells.spread(data),
                cell -> cell.length() <= Dates.LONGEST
                        && !Numbers.isNumber(cell)
                        && dateLike.matcher(cell).matches());
    }

    /** Returns the columns that a series could be dated by. One that seldom changes, like an expiry, is not among them. */
    static List<Integer> daily(List<Row> headers, List<Row> data, int dateColumn, int width) {
        List<Integer> daily = new ArrayList<>();
        for (int column = 0; column < width && dateColumn >= 0; column++) {
            if (column == dateColumn || (holdsDates(headers, data, column) && changesDaily(data, column, dateColumn))) {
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
