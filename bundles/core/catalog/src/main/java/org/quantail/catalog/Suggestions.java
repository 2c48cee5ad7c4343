package org.quantail.catalog;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantail.api.InputException;

/** Errors for a name that is not known. */
public final class Suggestions {
    private Suggestions() {}

    /** Returns an error that gives the nearest known name, and lists them all. */
    public static InputException unknown(String what, String name, Collection<String> known) {
        String hint = nearest(name, known)
                .map(match -> " Did you mean " + match + "?")
                .orElse("");
        String list = known.isEmpty() ? "There are none." : "Choose from: " + String.join(", ", known) + ".";
        return new InputException("unknown " + what + " '" + name + "'." + hint + "\n" + list);
    }

    /** Returns the known name that is fewest edits away, unless even that one is mostly different. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String wanted = name.toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(candidate -> distance(wanted, candidate)))
                .filter(best -> 2 * distance(wanted, best) <= Math.max(wanted.length(), best.length()));
    }

    /** Levenshtein's distance. */
    private static int distance(String a, String b) {
        int[] costs = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replace, Math.min(costs[j], costs[j - 1]) + 1);
            }
        }
        return costs[b.length()];
    }
}
