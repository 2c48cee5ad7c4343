package org.quantail.api.data;

import java.util.List;

/**
 * One row of a table.
 *
 * @param line where a user finds it in the file, counted from 1
 * @param cells the text of each cell
 */
public record Row(long line, List<String> cells) {
    /** Copies the cells. */
    public Row {
        cells = List.copyOf(cells);
    }

    /** Returns a cell without surrounding spaces; empty if the row ends before that 0-based column. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column).strip() : "";
    }
}
