package org.quantail.commands.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completes a command line. An argument's label in the help says what it takes: FILE, KIND, or a kind of plugin. */
record Completion(Parsers parsers, Lease lease, Path directory) {
    private static final Set<String> FILE_LABELS = Set.of("FILE", "SCRIPT", "ARG", "JAR", "DIR");

    List<String> complete(List<String> words) {
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        if (words.size() <= 1 || words.get(0).equals(Parsers.HELP)) {
            return matching(parsers.names(), last);
        }
        if (!parsers.names().contains(words.get(0))) {
            return files(last);
        }
        CommandSpec command = parsers.parser(words.get(0)).getCommandSpec();
        OptionSpec option = command.optionsMap().get(words.get(words.size() - 2));
        if (option != null && option.arity().max() > 0) {
            return values(option, last);
        }
        if (last.startsWith("-")) {
            return matching(
                    command.options().stream().map(OptionSpec::longestName).toList(), last);
        }
        return command.positionalParameters().isEmpty()
                ? List.of()
                : values(command.positionalParameters().get(0), last);
    }

    private List<String> values(ArgSpec argument, String typed) {
        String label = argument.paramLabel();
        if (FILE_LABELS.contains(label)) {
            return files(typed);
        }
        String earlierItems = typed.substring(0, typed.lastIndexOf(',') + 1);
        return matching(
                choices(argument, label.toLowerCase(Locale.ROOT)).stream()
                        .map(choice -> earlierItems + choice)
                        .toList(),
                typed);
    }

    private List<String> choices(ArgSpec argument, String label) {
        Class<?> type = argument.auxiliaryTypes()[0];
        if (!type.isEnum() && argument.completionCandidates() instanceof List<String> words && !words.isEmpty()) {
            return words;
        }
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                    .toList();
        }
        return label.equals("kind")
                ? Kind.words()
                : Kind.words().contains(label) ? lease.ids(Kind.parse(label)) : List.of();
    }

    private List<String> files(String typed) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        boolean showHidden = typed.startsWith(".", folder.length());
        try (Stream<Path> entries = Files.list(directory.resolve(folder))) {
            return matching(
                    entries.filter(entry -> showHidden
                                    || !entry.getFileName().toString().startsWith("."))
                            .map(entry -> folder + entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                            .toList(),
                    typed);
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }

    private static List<String> matching(List<String> candidates, String prefix) {
        return candidates.stream()
                .filter(candidate -> candidate.startsWith(prefix))
                .sorted()
                .toList();
    }
}
