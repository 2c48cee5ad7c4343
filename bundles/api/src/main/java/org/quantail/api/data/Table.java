package org.quantail.api.data;

import java.time.LocalDate;
import java.util.List;

/**
 * A file's rows, with what its reader knows beyond their text.
 *
 * @param rows in the file's order
 * @param source what the reader chose, in words that follow "read from", such as {@code sheet 'Prices'}; or empty
 * @param dayZero what a date that is written as a number of days counts from
 */
public record Table(List<Row> rows, String source, LocalDate dayZero) {
    /** What most spreadsheets count days from. */
    public static final LocalDate USUAL_DAY_ZERO = LocalDate.of(1899, 12, 30);

    /** Copies the rows. */
    public Table {
        rows = List.copyOf(rows);
    }

    /** Creates a table whose days count as in most spreadsheets. */
    public Table(List<Row> rows, String source) {
        this(rows, source, USUAL_DAY_ZERO);
    }
}
