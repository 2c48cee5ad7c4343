package org.quantail.commands.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A command line, less the options that only say how to run it or to print its results.
 *
 * @param name the command
 * @param files its inputs
 * @param options the values of each option that was given; none for a switch
 * @param writes likewise, for the options that name a file to write
 */
public record CommandWords(
        String name, List<String> files, Map<String, List<String>> options, Map<String, List<String>> writes) {
    /** The options whose FILE is read. Any other's is written. */
    static final Set<String> READING = Set.of("--load", "--weights", "--trade");

    /** Returns every file that the command names, to read or to write. */
    Stream<String> allFiles() {
        Stream<List<String>> read = READING.stream().map(option -> options.getOrDefault(option, List.of()));
        return Stream.of(Stream.of(files), read, writes.values().stream())
                .flatMap(lists -> lists.flatMap(List::stream));
    }

    /** Returns words that compute the same again, write none of the user's files, and have some further options. */
    public List<String> again(String... further) {
        List<String> words = new ArrayList<>(List.of(name));
        options.forEach((option, values) -> {
            if (values.isEmpty()) {
                words.add(option);
            }
            values.forEach(value -> words.add(option + "=" + value));
        });
        words.addAll(List.of(further));
        words.add("--");
        words.addAll(files);
        return words;
    }
}
