package org.quantail.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.quantail.support.rows.Views;

/**
 * What a page is made from.
 *
 * @param json what the command prints with {@code --format json}
 * @param files finds a file of the run by its name
 */
record ReportedRun(JsonValue manifest, JsonValue json, Function<String, Optional<Path>> files) {
    String command() {
        return manifest.get("command").text();
    }

    /** Returns the results that have numbers, and not an error. */
    List<JsonValue> results() {
        return resultsBy(result -> true).getOrDefault(true, List.of());
    }

    Map<String, List<JsonValue>> resultsBySeries() {
        return resultsBy(result -> result.get("series").text());
    }

    /** Groups those results. A group holds only their positions, since a large run's results are on disk. */
    <K> Map<K, List<JsonValue>> resultsBy(Function<JsonValue, K> key) {
        List<JsonValue> all = json.get("results").items();
        Map<K, List<Integer>> positions = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            JsonValue result = all.get(i);
            if (!result.get("error").exists()) {
                positions
                        .computeIfAbsent(key.apply(result), unused -> new ArrayList<>())
                        .add(i);
            }
        }
        Map<K, List<JsonValue>> groups = new LinkedHashMap<>();
        positions.forEach((name, own) -> groups.put(name, Views.of(own.size(), i -> all.get(own.get(i)))));
        return groups;
    }

    /** Returns why each of the other results failed. */
    List<String> errors() {
        return json.get("results").items().stream()
                .map(result -> result.get("error"))
                .filter(JsonValue::exists)
                .map(JsonValue::text)
                .distinct()
                .toList();
    }

    /** Returns what follows a return or a loss. P&amp;L that was made elsewhere is in a unit that we are not told. */
    String unit() {
        boolean asGiven = command().equals("evaluate")
                && !manifest.get("options").get("--returns").exists();
        return asGiven || !ownUnit().isEmpty() ? "" : "%";
    }

    /** Returns what the results call their unit, if it is the column's own. */
    String ownUnit() {
        return json.get("results").items().stream()
                .filter(result -> !result.get("error").exists())
                .findFirst()
                .map(result -> result.get("unit"))
                .filter(JsonValue::exists)
                .map(JsonValue::text)
                .orElse("");
    }
}
