package org.quantail.commands.cli;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quantail.catalog.Suggestions;

/** What a user may have meant by an option that does not exist. */
final class OptionHints {
    /** The words of other programs, which no spelling check would lead to ours. */
    private static final Map<String, String> ELSEWHERE = Map.ofEntries(
            Map.entry("--confidence", "--alpha"),
            Map.entry("--level", "--alpha"),
            Map.entry("--n-ahead", "--horizon"),
            Map.entry("--forecast-length", "--test"),
            Map.entry("--start", "--from"),
            Map.entry("--end", "--to"),
            Map.entry("--vol", "--model"),
            Map.entry("--p", "--model ID:P:Q"),
            Map.entry("--q", "--model ID:P:Q"),
            Map.entry("--json", "--format json"),
            Map.entry("--csv", "--format csv"),
            Map.entry("--output", "--format csv > FILE"),
            Map.entry("-o", "--format csv > FILE"));

    private OptionHints() {}

    /** Returns a question that starts with a space, or nothing. */
    static String of(String word, Set<String> options) {
        return Optional.ofNullable(ELSEWHERE.get(word))
                .filter(ours -> options.contains(ours.split(" ", 2)[0]))
                .or(() -> Suggestions.nearest(word, options))
                .map(option -> " Did you mean " + option + "?")
                .orElse("");
    }
}
