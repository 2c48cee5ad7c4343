package org.quantail.shell;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Commands;
import org.quantail.commands.Console;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Report;

/** One of Quantail's commands in Gogo. Its arguments go as text to the same parser as on the command line. */
record RiskFunction(Commands commands, String name) implements Function {
    @Override
    public @Nullable Object execute(CommandSession gogo, List<Object> arguments) {
        Session session = Session.of(gogo);
        session.throwIfFailed();
        List<String> words = new ArrayList<>(List.of(name));
        flatten(arguments, words);
        if (session.debug() && !words.contains("--debug")) {
            words.add(1, "--debug");
        }
        Process process = Process.Utils.current();
        Console console = new Console(
                process.in(),
                utf8(process.out()),
                utf8(process.err()),
                gogo.currentDir(),
                session.console().showsProgress() && process.isTty(2));
        Report report = commands.execute(words, console);
        if (report.exitCode() != ExitCode.DONE) {
            throw new Exit(report.exitCode(), true);
        }
        // Gogo would print the object into the pipe, after the text that is already there.
        List<Process> pipeline = process.job().processes();
        return pipeline.indexOf(process) == pipeline.size() - 1 ? report : null;
    }

    private static PrintStream utf8(PrintStream stream) {
        return new PrintStream(stream, true, StandardCharsets.UTF_8);
    }

    /** A glob or an array arrives as one list. */
    private static void flatten(Collection<?> values, List<String> words) {
        for (Object value : values) {
            if (value instanceof Collection<?> inner) {
                flatten(inner, words);
            } else if (value == null) {
                throw new InputException("an argument is a variable that has no value.");
            } else {
                words.add(value.toString());
            }
        }
    }
}
