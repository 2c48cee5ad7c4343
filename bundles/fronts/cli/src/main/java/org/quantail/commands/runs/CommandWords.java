package org.quantail.commands.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.commands.Console;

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

    /** Refuses a file to write that another option also names, since only one of the two would be left. */
    void requireSeparateFiles(Console console) {
        List<Map.Entry<String, Path>> taken = new ArrayList<>();
        READING.forEach(option -> options.getOrDefault(option, List.of())
                .forEach(file -> taken.add(Map.entry(option, console.resolve(file)))));
        writes.forEach((option, names) -> names.forEach(file -> {
            Path path = console.resolve(file);
            for (Map.Entry<String, Path> other : taken) {
                if (isSame(path, other.getValue()) && (Files.isRegularFile(path) || !Files.exists(path))) {
                    throw new InputException(
                            option + " " + file + " would overwrite the file of " + other.getKey() + ". Name another.");
                }
            }
            taken.add(Map.entry(option, path));
        }));
    }

    /** Tells whether two paths lead to one file, which need not exist yet. */
    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(
                    one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException e) {
            return false;
        }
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
