package org.quantail.shell.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;

/** Turns the values of a field into columns, as in a table of models by levels. */
public final class Pivoting {
    private Pivoting() {}

    /** Returns a row for the rows that agree on some fields. Each gives its value to the column that it names. */
    public static Rows pivot(Rows rows, String across, String value, List<String> fields) {
        List<@Nullable Object> headings = rows.values(across);
        List<@Nullable Object> values = rows.values(value);
        List<List<String>> keys = rows.keys(fields);
        Rows leads = rows.pick(fields);
        Map<List<String>, Map<String, @Nullable Object>> wide = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Map<String, @Nullable Object> lead = leads.get(i);
            Map<String, @Nullable Object> row = wide.computeIfAbsent(keys.get(i), key -> new LinkedHashMap<>(lead));
            String heading = heading(headings.get(i));
            if (row.containsKey(heading)) {
                throw new InputException("the row of " + lead + " would have two values under " + heading
                        + ". Name more fields, or choose rows with where.");
            }
            row.put(heading, values.get(i));
        }
        return rows.isEmpty() ? leads : Rows.of(new ArrayList<>(wide.values()));
    }

    private static String heading(@Nullable Object value) {
        return value instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
