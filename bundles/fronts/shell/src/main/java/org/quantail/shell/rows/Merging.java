package org.quantail.shell.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;

/** Puts two commands' results side by side. */
public final class Merging {
    private Merging() {}

    /** Gives each row the fields of the one other row that has the same keys, if there is one. */
    public static Rows merge(Rows rows, Rows others, List<String> names) {
        Map<List<String>, Map<String, @Nullable Object>> partners = new HashMap<>();
        List<List<String>> otherKeys = others.keys(names);
        for (int i = 0; i < others.size(); i++) {
            if (partners.put(otherKeys.get(i), others.get(i)) != null) {
                throw new InputException(
                        "several rows have " + names + " = " + otherKeys.get(i) + ". Name more fields to match by.");
            }
        }
        List<List<String>> keys = rows.keys(names);
        Rows merged = rows;
        for (String field :
                others.stream().flatMap(row -> row.keySet().stream()).distinct().toList()) {
            List<@Nullable Object> values = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                Object own = rows.get(i).get(field);
                Object other = partners.getOrDefault(keys.get(i), Map.of()).get(field);
                if (own != null
                        && other != null
                        && !own.equals(other)
                        && !names.contains(field)
                        && !field.equals("error")) {
                    throw new InputException("both sides have " + field
                            + ", with different values. Leave one out or rename it, with pick.");
                }
                values.add(own == null ? other : own);
            }
            merged = merged.with(field, values);
        }
        return merged;
    }
}
