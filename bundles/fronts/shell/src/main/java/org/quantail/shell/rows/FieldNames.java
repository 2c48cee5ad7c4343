package org.quantail.shell.rows;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quantail.catalog.Suggestions;
import org.quantail.support.rows.CsvOutput;

/** Finds fields by the dotted names that CSV gives them, such as {@code tests.kupiec.p_value} or {@code nested.1.df}. */
final class FieldNames {
    private static final String ERROR = "error";

    private FieldNames() {}

    /** Returns a row's value, or null if it has none. */
    static @Nullable Object value(Map<String, @Nullable Object> row, String name) {
        return find(row, name).stream().filter(Objects::nonNull).findFirst().orElse(null);
    }

    /** Refuses a name that no row has, since a misspelt one would otherwise match nothing in silence. */
    static void require(List<Map<String, @Nullable Object>> rows, String name) {
        // Only a result that failed has an error, and it has little else.
        if (name.equals(ERROR)
                || rows.stream().anyMatch(row -> !find(row, name).isEmpty())
                || rows.stream().allMatch(row -> row.get(ERROR) != null)) {
            return;
        }
        int dot = name.lastIndexOf('.');
        if (dot > 0 && rows.stream().allMatch(row -> value(row, name.substring(0, dot)) == null)) {
            // Nothing shows which parts a field has, if it is null in every row.
            require(rows, name.substring(0, dot));
            return;
        }
        Set<String> known = new LinkedHashSet<>();
        rows.forEach(row -> known.addAll(CsvOutput.flatten(row).keySet()));
        throw Suggestions.unknown("field", name, List.copyOf(known));
    }

    /** Returns the value, which may be null, in a list that is empty if there is no such field. */
    private static List<@Nullable Object> find(@Nullable Object holder, String name) {
        if (holder == null) {
            return Collections.emptyList();
        }
        List<@Nullable Object> whole = member(holder, name);
        for (int dot = name.indexOf('.'); whole.isEmpty() && dot >= 0; dot = name.indexOf('.', dot + 1)) {
            List<@Nullable Object> outer = member(holder, name.substring(0, dot));
            whole = outer.isEmpty() ? outer : find(outer.get(0), name.substring(dot + 1));
        }
        return whole;
    }

    private static List<@Nullable Object> member(Object holder, String name) {
        if (holder instanceof Map<?, ?> fields && fields.containsKey(name)) {
            return Collections.singletonList(fields.get(name));
        }
        if (holder instanceof List<?> items
                && name.matches("[1-9]\\d{0,8}")
                && Integer.parseInt(name) <= items.size()) {
            return Collections.singletonList(items.get(Integer.parseInt(name) - 1));
        }
        return Collections.emptyList();
    }
}
