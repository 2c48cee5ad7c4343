package org.quantail.shell.rows;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.catalog.Suggestions;

/** How a script compares two values. These are words, because Gogo takes {@code <} and {@code >} for redirections. */
public enum Comparison {
    EQ,
    NE,
    LT,
    LE,
    GT,
    GE,
    IN,
    HAS;

    /** Returns the comparison that a word names. */
    public static Comparison parse(String word) {
        List<String> words = Arrays.stream(values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!words.contains(word)) {
            throw Suggestions.unknown("comparison", word, words);
        }
        return values()[words.indexOf(word)];
    }

    /** Compares as numbers if either is one. A missing value equals only the word null, and is in no order. */
    public boolean holds(@Nullable Object left, Object right) {
        return switch (this) {
            case EQ -> equal(left, right);
            case NE -> !equal(left, right);
            case LT -> left != null && order(left, right) < 0;
            case LE -> left != null && order(left, right) <= 0;
            case GT -> left != null && order(left, right) > 0;
            case GE -> left != null && order(left, right) >= 0;
            case IN ->
                (right instanceof Collection<?> items
                                ? items
                                : List.of(right.toString().split(",", -1)))
                        .stream().anyMatch(item -> equal(left, String.valueOf(item)));
            case HAS -> left != null && left.toString().contains(right.toString());
        };
    }

    private static boolean equal(@Nullable Object left, Object right) {
        if (left == null || right.toString().equals("null")) {
            return left == null && right.toString().equals("null");
        }
        return (left instanceof Number || right instanceof Number)
                ? order(left, right) == 0
                : text(left).equals(text(right));
    }

    /** Arguments are text, so two texts that are both numbers are ordered as numbers. */
    static int order(Object left, Object right) {
        boolean numbers = left instanceof Number || right instanceof Number || (isNumeral(left) && isNumeral(right));
        return numbers
                ? Double.compare(number(left), number(right))
                : text(left).compareTo(text(right));
    }

    private static boolean isNumeral(Object value) {
        return value.toString().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    }

    static double number(Object value) {
        if (!(value instanceof Number) && !isNumeral(value)) {
            throw new InputException("'" + value + "' is not a number.");
        }
        // Adding zero turns -0.0 into 0.0.
        return (value instanceof Number number ? number.doubleValue() : Double.parseDouble(value.toString())) + 0.0;
    }

    private static String text(Object value) {
        if (value instanceof Map || value instanceof Collection) {
            throw new InputException(
                    "a field with parts cannot be compared. Name one part, as in tests.kupiec.p_value.");
        }
        return value.toString();
    }

    static String key(@Nullable Object value) {
        return value instanceof Number ? String.valueOf(number(value)) : value == null ? "" : text(value);
    }
}
