package org.quantail.series.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.quantail.api.data.Row;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.dates.Dates;

/**
 * The rows above a table's data.
 *
 * @param titles those that name no columns
 * @param names those that do, with the one that names them best last
 * @param metadata those between that one and the data, if there are more than a header usually has
 */
record Headers(List<Row> titles, List<Row> names, List<Row> metadata) {
    private static final int USUAL_ROWS = 3;
    private static final int MOST_ROWS = 40;

    static Headers of(List<Row> above, Row firstData, int dateColumn) {
        Predicate<Row> isHeader = row -> isHeader(row, firstData, dateColumn);
        int top = Math.max(0, above.size() - USUAL_ROWS);
        int best = -1;
        boolean settled = dateColumn < 0
                || above.subList(top, above.size()).stream().anyMatch(row -> namesTheDatesOrAPrice(row, dateColumn));
        for (int i = top - 1; !settled && i >= Math.max(0, above.size() - MOST_ROWS); i--) {
            Row row = above.get(i);
            if (isHeader.test(row) && Cells.filledWidth(row) >= Cells.filledWidth(firstData)) {
                top = i;
                settled = namesTheDatesOrAPrice(row, dateColumn);
                // Statistical offices put their series' codes first, above an empty corner.
                best = settled || row.cell(dateColumn).isEmpty() ? i : best;
            }
        }
        List<Row> titles = new ArrayList<>();
        List<Row> names = new ArrayList<>();
        for (int i = 0; i < above.size(); i++) {
            if (i != best) {
                (i >= top && isHeader.test(above.get(i)) ? names : titles).add(above.get(i));
            }
        }
        if (best < 0) {
            return new Headers(titles, names, numbersUnderTheHeader(above, dateColumn));
        }
        names.add(above.get(best));
        List<Row> metadata = above.subList(best + 1, above.size());
        titles.removeAll(metadata);
        return new Headers(titles, names, metadata);
    }

    /** A row such as "Decimals, 4" could also be a day whose date was overwritten, so it is told. */
    private static List<Row> numbersUnderTheHeader(List<Row> above, int dateColumn) {
        return above.stream()
                .dropWhile(row -> dateColumn < 0 || !ColumnNames.isAmong(row.cell(dateColumn), ColumnNames.DATE))
                .skip(1)
                .filter(row -> RowFinder.hasNumber(row, dateColumn))
                .toList();
    }

    private static boolean namesTheDatesOrAPrice(Row row, int dateColumn) {
        return ColumnNames.isAmong(row.cell(dateColumn), ColumnNames.DATE) || namesAPrice(row);
    }

    static boolean namesAPrice(Row row) {
        for (String cell : row.cells()) {
            if (ColumnNames.isGeneric(cell)) {
                return true;
            }
        }
        return false;
    }

    /** A header names at least half of the value columns, or each of several blocks above its dates. A title does not. */
    private static boolean isHeader(Row row, Row firstData, int dateColumn) {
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
}
