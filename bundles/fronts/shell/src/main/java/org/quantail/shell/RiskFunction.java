package org.quantail.shell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Report;

/** One of Quantail's commands in Gogo. Its arguments go as text to the same parser as on the command line. */
record RiskFunction(String name) implements Function {
    @Override
    public @Nullable Object execute(CommandSession gogo, List<Object> arguments) {
        Session session = Session.of(gogo);
        session.throwIfFailed();
        List<String> words = words(List.of(name, arguments));
        if (session.debug() && !words.contains("--debug")) {
            words.add(1, "--debug");
        }
        Process stage = Process.Utils.current();
        Report report = session.commands().execute(words, session.consoleOf(stage));
        if (report.exitCode() != ExitCode.DONE) {
            return session.fail(new ScriptExit(report));
        }
        if (Pipes.isLast(stage)) {
            return report;
        }
        // Gogo would print the object into the pipe, after the text that is already there.
        Pipes.leave(stage, report);
        return null;
    }

    /** A glob or an array arrives as one list. */
    static List<String> words(Collection<?> values) {
        List<String> words = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Collection<?> inner) {
                words.addAll(words(inner));
            } else if (value == null) {
                throw new InputException("an argument is a variable that has no value.");
            } else if (value instanceof Map) {
                throw new InputException(
                        "an argument is a whole row. Take what is wanted from it with field or flags.");
            } else {
                words.add(value.toString());
            }
        }
        return words;
    }
}
