package org.quantail.catalog;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.quantail.api.InputException;

/** Errors for a name that is not known. */
public final class Suggestions {
    private static final int MOST_EDITS = 2;
    private static final int LETTERS_PER_EDIT = 3;

    private Suggestions() {}

    /** Returns an error that gives the nearest known name, and lists them all. */
    public static InputException unknown(String what, String name, Collection<String> known) {
        return unknown(what, name, known, nearest(name, known).map(match -> "Did you mean " + match + "?"));
    }

    static InputException unknown(String what, String name, Collection<String> known, Optional<String> advice) {
        String hint = advice.map(sentence -> " " + sentence).orElse("");
        String list = known.isEmpty() ? "There are none." : "Choose from: " + String.join(", ", known) + ".";
        return new InputException("unknown " + what + " '" + name + "'." + hint + "\n" + list);
    }

    /**
     * Returns the known name that was most likely meant: one that is a slip of the finger away, or else one that the name
     * shortens or goes on from. It gives none rather than guess, because users take the advice, and would get another model.
     */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = plain(name);
        return slip(typed, known)
                .or(() -> known.stream()
                        .filter(candidate ->
                                typed.length() >= 2 && plain(candidate).startsWith(typed))
                        .min(Comparator.comparingInt(String::length)))
                .or(() -> known.stream()
                        .filter(candidate -> plain(candidate).length() >= 3 && typed.startsWith(plain(candidate)))
                        .max(Comparator.comparingInt(String::length)));
    }

    private static Optional<String> slip(String typed, Collection<String> known) {
        for (int edits = 0; edits <= MOST_EDITS; edits++) {
            List<String> near = within(edits, typed, known);
            if (!near.isEmpty()) {
                // Of several that are as near, one that was typed in full is meant.
                List<String> meant = near.size() == 1
                        ? near
                        : near.stream()
                                .filter(candidate -> typed.contains(plain(candidate)))
                                .toList();
                return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static List<String> within(int edits, String typed, Collection<String> known) {
        return known.stream()
                .filter(candidate -> Math.abs(typed.length() - plain(candidate).length()) <= edits)
                .filter(candidate -> LETTERS_PER_EDIT * edits
                                <= Math.max(typed.length(), plain(candidate).length())
                        && new DamerauLevenshteinDistance().apply(typed, plain(candidate)) <= edits)
                .distinct()
                .toList();
    }

    /** Without an option's dashes, which would make any two options look alike. */
    private static String plain(String name) {
        return name.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    }
}
