package org.quantail.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.quantail.commands.Command;
import org.quantail.commands.Console;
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
        Console inner = new Console(
                InputStream.nullInputStream(), outer.out(), outer.err(), outer.directory(), outer.showsProgress());
        try (Dialogue dialogue = new Dialogue(gogo.open(invocation, inner))) {
            return dialogue.read(outer.in());
        }
    }
}
