package org.quantail.api.service;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.quantail.api.InputException;

/**
 * An option of a request, which the command line spells {@code --name}. A front takes its parameters, their help and
 * their schema from {@link Request#options()}.
 */
public final class RequestOption {
    private final String name;
    private final Type type;
    private final String label;
    private final String description;
    private final Function<String, Object> parser;
    // These are set only while an option is declared.
    private boolean list;
    private List<String> choices = List.of();
    private List<String> defaults = List.of();

    /** What an option takes, and the class that {@link Request#values} gives it as. More may be added. */
    public enum Type {
        /** Nothing: it is given or not. */
        FLAG,
        /** A {@code String}. */
        TEXT,
        /** One of {@link RequestOption#choices()}, as a {@code String}. */
        CHOICE,
        /** A {@code Long}. */
        INTEGER,
        /** A {@code Double}. */
        NUMBER,
        /** A {@code LocalDate}. */
        DATE,
        /** {@link Data} to read, which text cannot stand for. */
        DATA,
        /** The name of a file to write, as a {@code String}. */
        OUTPUT_FILE
    }

    private RequestOption(String name, Type type, String label, String description, Function<String, Object> parser) {
        this.name = name;
        this.type = type;
        this.label = label;
        this.description = description;
        this.parser = parser;
    }

    static RequestOption flag(String name, String description) {
        return new RequestOption(name, Type.FLAG, "", description, text -> word(name, text, List.of("true", "false")));
    }

    static RequestOption text(String name, String label, String description) {
        return new RequestOption(name, Type.TEXT, label, description, text -> text);
    }

    static RequestOption text(String name, String label, Consumer<String> check, String description) {
        return new RequestOption(name, Type.TEXT, label, description, text -> {
            check.accept(text);
            return text;
        });
    }

    static RequestOption choice(String name, String label, List<String> choices, String description) {
        RequestOption option =
                new RequestOption(name, Type.CHOICE, label, description, text -> word(name, text, choices));
        option.choices = choices;
        return option;
    }

    static RequestOption integer(String name, String label, long lowest, long highest, String description) {
        return new RequestOption(name, Type.INTEGER, label, description, text -> {
            Function<String, Number> reader = highest > Integer.MAX_VALUE ? Long::valueOf : Integer::valueOf;
            return within(name, read(name, text, reader, "a whole number").longValue(), lowest, highest);
        });
    }

    static RequestOption number(String name, String label, DoubleConsumer check, String description) {
        return new RequestOption(name, Type.NUMBER, label, description, text -> {
            double value = read(name, text, BigDecimal::new, "a plain number, such as 0.01 or 1000000")
                    .doubleValue();
            check.accept(value);
            return value;
        });
    }

    static RequestOption date(String name, String description) {
        return new RequestOption(
                name,
                Type.DATE,
                "DATE",
                description,
                text -> read(name, text, LocalDate::parse, "a date such as 2024-01-31"));
    }

    static RequestOption data(String name, String description) {
        return new RequestOption(name, Type.DATA, "FILE", description, text -> {
            throw new InputException("--" + name + " takes data, and not the text '" + text + "'.");
        });
    }

    static RequestOption output(String name, String description) {
        return new RequestOption(name, Type.OUTPUT_FILE, "FILE", description, text -> text);
    }

    RequestOption list() {
        list = true;
        return this;
    }

    RequestOption byDefault(String... values) {
        defaults = List.of(values);
        return this;
    }

    static long within(String name, long value, long lowest, long highest) {
        if (value < lowest || value > highest) {
            throw new InputException("--" + name + " is " + value + ", but must be "
                    + (highest == Integer.MAX_VALUE ? "at least " + lowest : "from " + lowest + " to " + highest)
                    + ".");
        }
        return value;
    }

    private static String word(String name, String text, List<String> words) {
        return read(
                name,
                text,
                given -> words.get(words.indexOf(given.toLowerCase(Locale.ROOT))),
                String.join(" or ", words));
    }

    private static <T> T read(String name, String text, Function<String, T> reader, String expected) {
        try {
            return reader.apply(text);
        } catch (NumberFormatException | DateTimeException | IndexOutOfBoundsException e) {
            throw new InputException("--" + name + " is '" + text + "', but must be " + expected + ".", e);
        }
    }

    List<Object> parse(List<String> texts) {
        if (!list && texts.size() > 1) {
            throw new InputException("--" + name + " takes one value, and has " + texts.size() + ".");
        }
        // An empty item is most often a script's variable that was never set.
        if (list && texts.stream().anyMatch(String::isBlank)) {
            throw new InputException("--" + name + " has an empty item. Give a value on each side of every comma.");
        }
        return texts.stream().map(parser).toList();
    }

    /** Returns the name, without dashes in front. */
    public String name() {
        return name;
    }

    /** Returns what it takes. */
    public Type type() {
        return type;
    }

    /** Returns the word that stands for a value in help, such as {@code DAYS}; empty for a flag. */
    public String label() {
        return label;
    }

    /** Returns what it means. */
    public String description() {
        return description;
    }

    /** Tells whether it takes several values. */
    public boolean isList() {
        return list;
    }

    /** Returns the words that a {@link Type#CHOICE} allows. */
    public List<String> choices() {
        return choices;
    }

    /** Returns its values when it is not given; none if the settings or the data decide. */
    public List<String> defaults() {
        return defaults;
    }
}
