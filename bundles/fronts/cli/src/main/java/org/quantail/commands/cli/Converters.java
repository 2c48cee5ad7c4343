package org.quantail.commands.cli;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.quantail.api.InputException;
import picocli.CommandLine;

/** Reads the values of options, with errors in users' terms rather than Java's. */
final class Converters {
    private Converters() {}

    static void register(CommandLine parser) {
        parser.registerConverter(Integer.class, text -> read(text, Integer::valueOf, "a whole number"))
                .registerConverter(Long.class, text -> read(text, Long::valueOf, "a whole number"))
                .registerConverter(
                        Double.class,
                        text -> read(
                                text,
                                number -> new BigDecimal(number).doubleValue(),
                                "a plain number, such as 0.01 or 1000000"))
                .registerConverter(LocalDate.class, text -> read(text, LocalDate::parse, "a date such as 2024-01-31"));
        parser.getCommandSpec().args().stream()
                .flatMap(option -> Arrays.stream(option.auxiliaryTypes()))
                .filter(Class::isEnum)
                .forEach(type -> registerWords(parser, type));
    }

    private static <T> void registerWords(CommandLine parser, Class<T> type) {
        List<T> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream()
                .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                .toList();
        parser.registerConverter(
                type,
                text -> read(
                        text,
                        word -> constants.get(words.indexOf(word.toLowerCase(Locale.ROOT))),
                        String.join(" or ", words)));
    }

    private static <T> T read(String text, Function<String, T> reader, String expected) {
        try {
            return reader.apply(text);
        } catch (NumberFormatException | DateTimeException | IndexOutOfBoundsException e) {
            throw new InputException("is '" + text + "', but must be " + expected + ".", e);
        }
    }
}
