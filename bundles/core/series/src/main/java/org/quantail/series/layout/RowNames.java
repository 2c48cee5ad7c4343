package org.quantail.series.layout;

import java.util.ArrayList;
import java.util.List;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions.DecimalMark;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;
import org.quantail.series.dates.Dates;
import org.quantail.series.dates.NumericDates;

/** R's write.table starts each row with its name, and leaves that column out of the header. */
final class RowNames {
    private RowNames() {}

    /** Returns the header with an empty name in front, if the rows start with names that it lacks. */
    static Row aligned(Row header, List<Row> data, List<String> warnings) {
        int width = header.cells().size();
        for (Row row : data) {
            if (row.cells().size() != width + 1) {
                return header;
            }
        }
        String first = header.cell(0);
        if (first.isEmpty()
                || Numbers.isNumber(first)
                || data.stream().allMatch(row -> row.cell(width).isEmpty())
                || !(areCounted(data)
                        ? !ColumnNames.isAmong(first, ColumnNames.COUNTER) && !isAboveItsDates(first, data)
                        : areDated(header, data))) {
            return header;
        }
        if (!ColumnNames.isField(first) && !ColumnNames.isAmong(first, ColumnNames.DATE)) {
            warnings.add("the header has one name fewer than the rows have cells, as R writes it, so "
                    + Cells.quoted(first) + " is taken to head column 2.");
        }
        List<String> cells = new ArrayList<>(header.cells());
        cells.add(0, "");
        return new Row(header.line(), cells);
    }

    private static boolean areCounted(List<Row> data) {
        int counted = 0;
        int rising = 0;
        for (int i = 1; i < data.size(); i++) {
            double step = Numbers.parse(data.get(i).cell(0), DecimalMark.POINT)
                    - Numbers.parse(data.get(i - 1).cell(0), DecimalMark.POINT);
            counted += Math.abs(step) == 1 ? 1 : 0;
            rising += step >= 1 && step == Math.rint(step) ? 1 : 0;
        }
        // A subset of a table keeps the numbers of its rows.
        return (4 * counted >= 3 * Math.max(2, data.size() - 1) || rising == Math.max(10, data.size() - 1))
                && !Dates.isDate(data.get(0).cell(0));
    }

    /** Serials and day numbers count too, but a name for them stands above them, and not above the next column. */
    private static boolean isAboveItsDates(String first, List<Row> data) {
        return namesATime(first)
                && !Cells.mostly(Cells.sample(data, 1), Dates::isDate)
                && !NumericDates.holds(data, 1, true)
                && !ColumnNames.key(first).equals("year");
    }

    /** The extra cell may instead be half of an unquoted 1,234.5, or a last column with no name. */
    private static boolean areDated(Row header, List<Row> data) {
        if (namesATime(header.cell(0)) || !Cells.mostly(Cells.sample(data, 0), Dates::isDate)) {
            return false;
        }
        return ColumnNames.isField(header.cell(0))
                || (!Headers.namesAPrice(header)
                        && Cells.mostly(Cells.sample(data, 1), cell -> cell.matches(".*\\d[.,]\\d+")));
    }

    private static boolean namesATime(String name) {
        return ColumnNames.isAmong(name, ColumnNames.DATE) || ColumnNames.isAmong(name, ColumnNames.TIME);
    }
}
