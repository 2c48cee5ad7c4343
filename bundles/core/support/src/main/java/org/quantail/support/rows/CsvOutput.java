package org.quantail.support.rows;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.support.text.Text;

/** Writes CSV that a spreadsheet can open safely. */
public final class CsvOutput {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private CsvOutput() {}

    /** Returns a writer of UTF-8 rows. */
    public static CsvWriter writer(OutputStream out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    /** Writes a line for each row. Nested fields become columns such as {@code tests.kupiec.p_value}. */
    public static void write(List<Map<String, @Nullable Object>> rows, OutputStream out) throws IOException {
        write(
                rows,
                rows.stream()
                        .flatMap(row -> flatten(row).keySet().stream())
                        .distinct()
                        .toList(),
                out);
    }

    /** Writes some columns of each row. */
    public static void write(List<Map<String, @Nullable Object>> rows, List<String> columns, OutputStream out)
            throws IOException {
        CsvWriter csv = writer(out);
        csv.writeRecord(columns.stream().map(CsvOutput::cell).toList());
        for (Map<String, @Nullable Object> row : rows) {
            Map<String, @Nullable Object> values = flatten(row);
            csv.writeRecord(
                    columns.stream().map(column -> cell(values.get(column))).toList());
        }
        csv.flush();
    }

    /** Returns a row's plain values by their dotted names. */
    public static Map<String, @Nullable Object> flatten(Map<String, @Nullable Object> row) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        row.forEach((name, value) -> flatten(name, value, values));
        return values;
    }

    private static void flatten(String path, @Nullable Object value, Map<String, @Nullable Object> row) {
        if (value instanceof Map<?, ?> fields) {
            fields.forEach((name, inner) -> flatten(path + "." + name, inner, row));
        } else if (value instanceof List<?> items) {
            IntStream.range(0, items.size()).forEach(i -> flatten(path + "." + (i + 1), items.get(i), row));
        } else {
            row.put(path, value instanceof CharSequence text ? text.toString() : value);
        }
    }

    /** Returns a value's cell. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
    public static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? NumberOutput.toString(number + 0.0, true) : "";
        }
        if (value instanceof String text) {
            // Where the comma is the decimal mark, a spreadsheet starts a cell at each semicolon.
            String shown = text.indexOf(';') < 0 ? text : text.replaceAll(";(?=\"*[=+@-])", ";'");
            return (!text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" : "") + Text.printable(shown);
        }
        return Objects.toString(value, "");
    }

    /** Returns the cell of a day: its date, or its position if there are no dates. */
    public static String date(List<LocalDate> dates, int day) {
        return dates.isEmpty() ? String.valueOf(day + 1) : dates.get(day).toString();
    }

    /** Writes out what is buffered. */
    public static void flush(CsvWriter csv) {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
