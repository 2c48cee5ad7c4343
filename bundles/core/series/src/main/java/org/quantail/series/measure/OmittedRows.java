package org.quantail.series.measure;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quantail.api.data.Row;
import org.quantail.series.TimedRow;

/** The rows that {@link Thinning} left out of a table. They wait as text, each hour's under the last row of that hour. */
public final class OmittedRows {
    /** Those of a table that is whole, or of which no measure is asked. It holds nothing. */
    public static final OmittedRows NONE = new OmittedRows(List.of());

    private static final char ROW_END = '\u001e';
    private static final char CELL_END = '\u001f';

    private final List<String> shelf;
    private final Map<Long, Integer> places = new HashMap<>();

    /** Takes an empty list to put the text in, which may keep it on disk. */
    public OmittedRows(List<String> shelf) {
        this.shelf = shelf;
    }

    /** Times are kept as distances from the kept row's, because the order of day and month may not be known yet. */
    void add(TimedRow kept, List<TimedRow> rows) {
        if (this == NONE || rows.isEmpty()) {
            return;
        }
        StringBuilder text = new StringBuilder();
        for (TimedRow row : rows) {
            text.append(row.row().line())
                    .append(CELL_END)
                    .append(Duration.between(row.moment(), kept.moment()).toNanos());
            row.row()
                    .cells()
                    .forEach(cell -> text.append(CELL_END)
                            .append(cell.replace(ROW_END, ' ').replace(CELL_END, ' ')));
            text.append(ROW_END);
        }
        places.put(kept.row().line(), shelf.size());
        shelf.add(text.substring(0, text.length() - 1));
    }

    List<TimedRow> before(TimedRow kept) {
        Integer place = places.get(kept.row().line());
        if (place == null) {
            return List.of();
        }
        List<TimedRow> rows = new ArrayList<>();
        for (String row : shelf.get(place).split(String.valueOf(ROW_END), -1)) {
            List<String> cells = Arrays.asList(row.split(String.valueOf(CELL_END), -1));
            rows.add(new TimedRow(
                    kept.moment().minusNanos(Long.parseLong(cells.get(1))),
                    new Row(Long.parseLong(cells.get(0)), cells.subList(2, cells.size()))));
        }
        return rows;
    }
}
