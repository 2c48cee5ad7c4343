package org.quantail.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.ExitCode;

/** A script's parameters. Each is given in order, or as {@code --NAME VALUE}; a last one named {@code NAME...} is a list. */
final class ScriptParameters {
    private static final String MANY = "...";

    private final Map<String, Optional<String>> defaults = new LinkedHashMap<>();
    private final String script;
    private @Nullable String listName;
    private @Nullable String listDefault;

    ScriptParameters(String script, List<String> declarations) {
        this.script = script;
        for (String declaration : declarations) {
            String[] parts = declaration.split("=", 2);
            if (listName != null
                    || !declaration.matches("(?s)[A-Za-z]\\w*(\\.\\.\\.)?(=.*)?")
                    || defaults.containsKey(parts[0].replace(MANY, ""))) {
                throw new InputException(
                        "'" + declaration
                                + "' must be a new NAME or NAME=DEFAULT, or a last NAME... or NAME...=DEFAULT, of letters and digits.");
            }
            if (parts[0].endsWith(MANY)) {
                listName = parts[0].replace(MANY, "");
                listDefault = parts.length == 2 ? parts[1] : null;
            } else {
                defaults.put(parts[0], parts.length == 2 ? Optional.of(parts[1]) : Optional.empty());
            }
        }
    }

    static @Nullable Object bind(VerbCall call) {
        CommandSession gogo = call.session().gogo();
        ScriptParameters parameters = new ScriptParameters(Objects.toString(gogo.get("0"), "SCRIPT"), call.words());
        List<String> arguments = gogo.get("args") instanceof List<?> given ? RiskFunction.words(given) : List.of();
        if (arguments.contains("--help")) {
            call.console().out().println(parameters.usage());
            throw new ScriptExit(ExitCode.DONE, false);
        }
        parameters.read(arguments).forEach(gogo::put);
        return null;
    }

    Map<String, Object> read(List<String> arguments) {
        Map<String, Object> values = new HashMap<>();
        Deque<String> unnamed = new ArrayDeque<>();
        for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            if (!word.startsWith("--")) {
                unnamed.add(word);
                continue;
            }
            String[] parts = word.substring(2).split("=", 2);
            if (!defaults.containsKey(parts[0])) {
                throw misuse("there is no option --" + parts[0] + ".");
            }
            if (parts.length == 1 && !words.hasNext()) {
                throw misuse(word + " needs a value.");
            }
            if (values.put(parts[0], parts.length == 2 ? parts[1] : words.next()) != null) {
                throw misuse("--" + parts[0] + " is given twice.");
            }
        }
        // Where there is a list, it takes the words that a parameter with a default would.
        defaults.forEach((name, fallback) -> values.computeIfAbsent(
                name,
                unused -> unnamed.isEmpty() || (fallback.isPresent() && listName != null)
                        ? fallback.orElseThrow(() -> misuse(label(name) + " is missing."))
                        : unnamed.remove()));
        if (listName != null) {
            if (unnamed.isEmpty()) {
                if (listDefault == null) {
                    throw misuse(label(listName) + " is missing.");
                }
                unnamed.add(listDefault);
            }
            values.put(listName, new ArrayList<>(unnamed));
        } else if (!unnamed.isEmpty()) {
            throw misuse("the script does not expect '" + unnamed.peek() + "'.");
        }
        return values;
    }

    private static String label(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    private String usage() {
        StringBuilder usage = new StringBuilder("Usage: quantail run " + script);
        defaults.forEach((name, fallback) -> usage.append(' ')
                .append(fallback.map(value -> "[--" + name + " " + (value.isEmpty() ? "''" : value) + "]")
                        .orElse(label(name))));
        if (listName != null) {
            String list = label(listName) + MANY;
            usage.append(' ').append(listDefault == null ? list : "[" + list + "]");
        }
        return usage.toString();
    }

    private InputException misuse(String problem) {
        return new InputException(problem + "\n" + usage());
    }
}
