package org.quantail.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.jspecify.annotations.Nullable;
import org.quantail.commands.Command;
import org.quantail.commands.Console;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import picocli.CommandLine;

/** Reads commands from a terminal, or from standard input. */
@CommandLine.Command(
        name = "shell",
        description = {
            "Open the interactive Gogo shell.",
            "Tab completes, Ctrl-C cancels a command, and exit or Ctrl-D leaves. Commands may also be piped in: all are run, and the exit code is that of the last one that failed."
        },
        footer = {"  quantail shell", "  echo 'components model' | quantail shell"})
final class ShellCommand implements Command {
    private final Gogo gogo;

    ShellCommand(Gogo gogo) {
        this.gogo = gogo;
    }

    @Override
    public Report run(Invocation invocation) {
        try {
            Optional<Integer> interactive = TerminalShell.runIfOnTerminal(gogo, invocation);
            return Report.empty(interactive.isPresent() ? interactive.get() : piped(invocation));
        } catch (IOException e) {
            throw new UncheckedIOException("the shell lost its input: " + e.getMessage(), e);
        }
    }

    private int piped(Invocation invocation) throws IOException {
        Console outer = invocation.console();
        BufferedReader lines = new BufferedReader(new InputStreamReader(outer.in(), StandardCharsets.UTF_8));
        int exitCode = ExitCode.DONE;
        try (Session session = gogo.open(
                invocation,
                new Console(
                        InputStream.nullInputStream(),
                        outer.out(),
                        outer.err(),
                        outer.directory(),
                        outer.showsProgress()))) {
            for (String text = statement(lines); text != null; text = statement(lines)) {
                Session.Ending ending = session.run(text, result -> TerminalShell.echo(session, result));
                exitCode = ending.exitCode() == ExitCode.DONE ? exitCode : ending.exitCode();
                if (ending.exitRequested()) {
                    break;
                }
            }
        }
        return exitCode;
    }

    /** Reads on while a brace or a quote is open. */
    private static @Nullable String statement(BufferedReader lines) throws IOException {
        String text = lines.readLine();
        while (text != null && isUnfinished(text)) {
            String more = lines.readLine();
            if (more == null) {
                break;
            }
            text += "\n" + more;
        }
        return text;
    }

    private static boolean isUnfinished(String text) {
        try {
            new Parser(text).program();
            return false;
        } catch (SyntaxError e) {
            return e instanceof EOFError;
        }
    }
}
