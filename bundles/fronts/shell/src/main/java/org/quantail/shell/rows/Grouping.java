package org.quantail.shell.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;

/** Reduces the rows that agree on some fields to one row. */
public final class Grouping {
    private static final List<String> FUNCTIONS = List.of("count", "sum", "mean", "median", "min", "max");

    private Grouping() {}

    /** Groups by each word that is a FIELD, and computes each that is NAME=count or NAME=FUNCTION:FIELD. */
    public static Rows group(Rows rows, List<String> words) {
        List<String> fields = words.stream().filter(word -> !word.contains("=")).toList();
        List<List<String>> keys = rows.keys(fields);
        Map<List<String>, List<Integer>> groups = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(keys::get, LinkedHashMap::new, Collectors.toList()));
        Set<Integer> leaders =
                groups.values().stream().map(members -> members.get(0)).collect(Collectors.toSet());
        Rows result = rows.keep(leaders::contains).pick(fields);
        for (String word : words) {
            if (word.contains("=")) {
                String[] parts = word.split("[=:]", 3);
                if (!FUNCTIONS.contains(parts[1]) || parts[1].equals("count") != (parts.length == 2)) {
                    throw new InputException("'" + word
                            + "' must be NAME=count, or NAME=FUNCTION:FIELD with sum, mean, median, min or max.");
                }
                result = result.with(parts[0], column(rows, groups.values(), parts));
            }
        }
        return result;
    }

    private static List<@Nullable Object> column(Rows rows, Collection<List<Integer>> groups, String[] parts) {
        List<@Nullable Object> column = new ArrayList<>();
        if (parts.length == 2) {
            groups.forEach(members -> column.add(members.size()));
        } else {
            List<@Nullable Object> values = rows.values(parts[2]);
            groups.forEach(members -> column.add(reduce(
                    parts[1],
                    members.stream()
                            .mapToDouble(i -> number(values.get(i)))
                            .sorted()
                            .toArray())));
        }
        return column;
    }

    private static double number(@Nullable Object value) {
        return value == null ? Double.NaN : value instanceof Boolean flag ? (flag ? 1 : 0) : Comparison.number(value);
    }

    /** A group that lacks a value has no result: a mean of the rest would flatter a model that failed. */
    private static double reduce(String function, double[] sorted) {
        int n = sorted.length;
        if (Double.isNaN(sorted[n - 1])) {
            return Double.NaN;
        }
        return switch (function) {
            case "sum" -> DoubleStream.of(sorted).sum();
            case "mean" -> DoubleStream.of(sorted).sum() / n;
            case "median" -> (sorted[(n - 1) / 2] + sorted[n / 2]) / 2;
            case "min" -> sorted[0];
            default -> sorted[n - 1];
        };
    }
}
