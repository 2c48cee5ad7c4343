package org.quantail.shell;

import java.io.PrintStream;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.quantail.support.text.Text;

/** The commands' help, and after it that of the functions which only Gogo has. */
record HelpFunction(List<Verb> verbs) implements Function {
    static final String NAME = "help";

    @Override
    public @Nullable Object execute(CommandSession gogo, List<Object> arguments) {
        List<String> topics = RiskFunction.words(arguments);
        List<Verb> shown = verbs.stream()
                .filter(verb -> topics.isEmpty() || topics.contains(verb.name()))
                .toList();
        Object report = topics.isEmpty() || shown.isEmpty() ? new RiskFunction(NAME).execute(gogo, arguments) : null;
        PrintStream out = Session.of(gogo).consoleOf(Process.Utils.current()).out();
        if (topics.isEmpty()) {
            out.print("\n"
                    + Text.paragraph("Functions for scripts, each with its own help: "
                            + shown.stream().map(Verb::name).collect(Collectors.joining(", ")) + "."));
        } else {
            shown.forEach(verb -> out.println("Usage: " + verb.usage() + "\n" + verb.summary()));
        }
        return report;
    }
}
