package org.quantail.shell.rows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/** Any rows, as people read them. */
public final class RowTable {
    private static final int MOST_COLUMNS = 20;
    private static final MathContext DIGITS = new MathContext(6);

    private RowTable() {}

    /** Returns a table. One that would be very wide names its nested fields, rather than show them. */
    public static String of(Rows rows) {
        if (rows.isEmpty()) {
            return "No rows.\n";
        }
        List<String> all = rows.columns();
        Set<String> plain = rows.stream().flatMap(row -> row.keySet().stream()).collect(Collectors.toSet());
        List<String> shown = all.stream()
                .filter(name -> all.size() <= MOST_COLUMNS || plain.contains(name))
                .toList();
        List<List<@Nullable Object>> columns = shown.stream().map(rows::values).toList();
        TextTable table = new TextTable(IntStream.range(0, shown.size())
                .mapToObj(i -> shown.get(i) + (columns.get(i).stream().anyMatch(Number.class::isInstance) ? ">" : ""))
                .toList());
        IntStream.range(0, rows.size())
                .forEach(i -> table.add(
                        columns.stream().map(column -> cell(column.get(i))).toList()));
        String hidden = all.stream()
                .filter(name -> !shown.contains(name))
                .map(name -> name.replaceFirst("\\..*", ""))
                .distinct()
                .collect(Collectors.joining(", "));
        return table + (hidden.isEmpty() ? "" : "Use pick to see the parts of: " + Text.printable(hidden) + ".\n");
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            BigDecimal exact = BigDecimal.valueOf(number);
            // Money keeps every digit before the point.
            return Math.abs(number) >= 1e5
                    ? String.format(Locale.ROOT, "%.0f", number)
                    : Math.abs(number) < 1e-6
                            ? Text.digits(number, 3)
                            : exact.round(DIGITS).stripTrailingZeros().toPlainString();
        }
        return value instanceof BigDecimal rounded ? rounded.toPlainString() : Objects.toString(value, "-");
    }
}
