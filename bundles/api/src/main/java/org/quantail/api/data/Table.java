package org.quantail.api.data;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A file's rows, with what its reader knows beyond their text.
 *
 * @param rows in the file's order
 * @param source what the reader chose, in words that follow "read from", such as {@code sheet 'Prices'}; or empty
 * @param dayZero what a date that is written as a number of days counts from
 * @param columnWarnings by column from 0, what a user must be told if that column is used, in words that follow its
 *     name, such as {@code is hidden in the workbook.}
 */
public record Table(List<Row> rows, String source, LocalDate dayZero, Map<Integer, List<String>> columnWarnings) {
    /** What most spreadsheets count days from. */
    public static final LocalDate USUAL_DAY_ZERO = LocalDate.of(1899, 12, 30);

    /** Copies the rows and the warnings. */
    public Table {
        rows = List.copyOf(rows);
        Map<Integer, List<String>> copy = new HashMap<>();
        for (Map.Entry<Integer, List<String>> column : columnWarnings.entrySet()) {
            copy.put(column.getKey(), List.copyOf(column.getValue()));
        }
        columnWarnings = Map.copyOf(copy);
    }

    /** Creates a table with nothing to say of its columns. */
    public Table(List<Row> rows, String source, LocalDate dayZero) {
        this(rows, source, dayZero, Map.of());
    }

    /** Creates a table whose days count as in most spreadsheets. */
    public Table(List<Row> rows, String source) {
        this(rows, source, USUAL_DAY_ZERO);
    }
}
