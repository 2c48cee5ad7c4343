package org.quantail.api;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A setting that users write after a plugin's id, by position or by name: {@code garch:2:1}, {@code hs:window=500}. */
public final class Option {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,9}");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private final String name;
    private final String defaultValue;
    private final String description;
    private final String allowed;
    private final Predicate<String> accepts;

    private Option(String name, String defaultValue, String description, String allowed, Predicate<String> accepts) {
        if (!accepts.test(defaultValue)) {
            throw new IllegalArgumentException("The default of " + name + " must be " + allowed);
        }
        this.name = name;
        this.defaultValue = defaultValue;
        this.description = description;
        this.allowed = allowed;
        this.accepts = accepts;
    }

    /** Returns an option that takes a whole number. */
    public static Option integer(String name, int defaultValue, Range range, String description) {
        return number(name, defaultValue, range, description, "a whole number, ", WHOLE);
    }

    /** Returns an option that takes any number. */
    public static Option decimal(String name, double defaultValue, Range range, String description) {
        return number(name, defaultValue, range, description, "a number, ", DECIMAL);
    }

    /** Returns an option that takes {@code true} or {@code false}, and is false unless given. */
    public static Option flag(String name, String description) {
        return choice(name, List.of("false", "true"), description);
    }

    /** Returns an option that takes one of some words. The first is the default. */
    public static Option choice(String name, List<String> choices, String description) {
        return new Option(
                name, choices.get(0), description, String.join(" or ", choices), Set.copyOf(choices)::contains);
    }

    /** Returns an option that takes any text without a colon or comma. */
    public static Option text(String name, String defaultValue, String description) {
        return new Option(name, defaultValue, description, "text", text -> true);
    }

    private static Option number(
            String name, double defaultValue, Range range, String description, String kind, Pattern spelling) {
        return new Option(
                name,
                Range.plain(defaultValue),
                description,
                kind + range,
                text -> spelling.matcher(text).matches() && range.contains(Double.parseDouble(text)));
    }

    /** Returns the name that users write before {@code =}. */
    public String name() {
        return name;
    }

    /** Returns the default, as users would write it. */
    public String defaultValue() {
        return defaultValue;
    }

    /** Returns what the option means. */
    public String description() {
        return description;
    }

    /** Returns the values that it takes, in words. */
    public String allowed() {
        return allowed;
    }

    String checked(String text) {
        if (!accepts.test(text)) {
            throw new InputException(name + " is '" + text + "', but must be " + allowed + ".");
        }
        return text;
    }
}
