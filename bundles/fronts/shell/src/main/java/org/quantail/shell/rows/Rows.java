package org.quantail.shell.rows;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Report;
import org.quantail.support.rows.CsvOutput;
import org.quantail.support.rows.Views;

/** Results that a script works on. No operation changes them: each gives new rows. */
public final class Rows extends AbstractList<Map<String, @Nullable Object>> {
    private final List<Map<String, @Nullable Object>> rows;
    // Rows that show which fields there are, even after a filter has left none.
    private final List<Map<String, @Nullable Object>> shape;

    private Rows(List<Map<String, @Nullable Object>> rows, List<Map<String, @Nullable Object>> source) {
        this.rows = rows;
        this.shape = rows.isEmpty() ? source : rows;
    }

    /** Returns the rows in a command's results, in one row, or in a list of any of those. */
    public static Rows of(@Nullable Object value) {
        if (value instanceof Rows same) {
            return same;
        }
        if (value instanceof Report report) {
            // Copies, so that a script may change them without changing the command's results.
            List<Map<String, @Nullable Object>> results = report.view();
            List<Map<String, @Nullable Object>> copies =
                    Views.of(results.size(), index -> new LinkedHashMap<>(results.get(index)));
            return new Rows(copies, copies);
        }
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        gather(value, rows);
        return new Rows(rows, rows);
    }

    private static void gather(@Nullable Object value, List<Map<String, @Nullable Object>> rows) {
        if (value instanceof Map<?, ?> fields) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            fields.forEach((name, inner) -> row.put(name.toString(), plain(inner)));
            rows.add(row);
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> gather(item, rows));
        } else {
            throw new InputException(
                    "'" + value + "' is not a command's results. Put the command in parentheses, or before a |.");
        }
    }

    /** Gogo has types of its own for text, and its arithmetic may give a number that JSON cannot hold. */
    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Double number && !Double.isFinite(number)) {
            return null;
        }
        return (value == null
                        || value instanceof Number
                        || value instanceof Boolean
                        || value instanceof Map
                        || value instanceof List)
                ? value
                : value.toString();
    }

    /** Returns rows for a script's block, which may change them. A report's are made anew at each reading. */
    public Rows held() {
        return new Rows(List.copyOf(rows), shape);
    }

    @Override
    public Map<String, @Nullable Object> get(int index) {
        return rows.get(index);
    }

    @Override
    public int size() {
        return rows.size();
    }

    /** Returns the dotted name of every field. */
    public List<String> columns() {
        return shape.stream()
                .flatMap(row -> CsvOutput.flatten(row).keySet().stream())
                .distinct()
                .toList();
    }

    /** Returns a field of each row, which is null where a row lacks it. */
    public List<@Nullable Object> values(String name) {
        FieldNames.require(shape, name);
        List<@Nullable Object> values = new ArrayList<>();
        rows.forEach(row -> values.add(FieldNames.value(row, name)));
        return values;
    }

    /** Returns the values of some fields, for each row, in a form that is equal for equal numbers. */
    List<List<String>> keys(List<String> names) {
        names.forEach(name -> FieldNames.require(shape, name));
        return rows.stream()
                .map(row -> names.stream()
                        .map(name -> Comparison.key(FieldNames.value(row, name)))
                        .toList())
                .toList();
    }

    /** Returns the rows whose positions pass a test. */
    public Rows keep(IntPredicate test) {
        return new Rows(
                IntStream.range(0, size()).filter(test).mapToObj(rows::get).toList(), shape);
    }

    /** Sorts by fields in turn; downwards by one that starts with a minus. Ties keep their order, and nulls come last. */
    public Rows sortedBy(List<String> keys) {
        Comparator<Integer> order = Comparator.comparingInt(unused -> 0);
        for (String key : keys) {
            int sign = key.startsWith("-") ? -1 : 1;
            List<@Nullable Object> values = values(sign < 0 ? key.substring(1) : key);
            order = order.thenComparing((a, b) -> {
                Object left = values.get(a);
                Object right = values.get(b);
                return left == null || right == null
                        ? Boolean.compare(left == null, right == null)
                        : sign * Comparison.order(left, right);
            });
        }
        return new Rows(
                IntStream.range(0, size()).boxed().sorted(order).map(rows::get).toList(), shape);
    }

    /** Keeps some fields, each given as FIELD or as NAME=FIELD. */
    public Rows pick(List<String> fields) {
        Map<String, String> sources = new LinkedHashMap<>();
        for (String field : fields) {
            String[] parts = field.split("=", 2);
            FieldNames.require(shape, parts[parts.length - 1]);
            if (sources.put(parts[0], parts[parts.length - 1]) != null) {
                throw new InputException("two fields are named " + parts[0] + ". Rename one, as in NAME=FIELD.");
            }
        }
        List<Map<String, @Nullable Object>> picked = new ArrayList<>();
        for (Map<String, @Nullable Object> row : shape) {
            Map<String, @Nullable Object> part = new LinkedHashMap<>();
            sources.forEach((name, source) -> part.put(name, FieldNames.value(row, source)));
            picked.add(part);
        }
        return new Rows(isEmpty() ? rows : picked, picked);
    }

    /** Sets a field, to a value for each row. */
    public Rows with(String name, List<@Nullable Object> values) {
        List<Map<String, @Nullable Object>> longer = new ArrayList<>();
        for (int i = 0; i < shape.size(); i++) {
            longer.add(new LinkedHashMap<>(shape.get(i)));
            longer.get(i).put(name, isEmpty() ? null : plain(values.get(i)));
        }
        return new Rows(isEmpty() ? rows : longer, longer);
    }
}
