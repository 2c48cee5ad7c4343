package org.quantail.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a page is made from.
 *
 * @param json what the command prints with {@code --format json}
 * @param files finds a file of the run by its name
 */
record Run(Node manifest, Node json, Function<String, Optional<Path>> files) {
    String command() {
        return manifest.get("command").text();
    }

    /** Returns the results that have numbers, and not an error. */
    List<Node> results() {
        return json.get("results").items().stream()
                .filter(result -> !result.get("error").exists())
                .toList();
    }

    Map<String, List<Node>> resultsBySeries() {
        return results().stream()
                .collect(Collectors.groupingBy(
                        result -> result.get("series").text(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns why each of the other results failed. */
    List<String> errors() {
        return json.get("results").items().stream()
                .map(result -> result.get("error"))
                .filter(Node::exists)
                .map(Node::text)
                .distinct()
                .toList();
    }

    /** Returns what follows a return or a loss. P&amp;L that was made elsewhere is in a unit that we are not told. */
    String unit() {
        boolean asGiven = command().equals("evaluate")
                && !manifest.get("options").get("--returns").exists();
        return asGiven ? "" : "%";
    }
}
