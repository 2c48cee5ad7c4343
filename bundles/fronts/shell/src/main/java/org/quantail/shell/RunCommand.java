package org.quantail.shell;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quantail.api.InputException;
import org.quantail.commands.Command;
import org.quantail.commands.Commands;
import org.quantail.commands.Console;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.shell.rows.RowTable;
import org.quantail.shell.rows.Rows;
import org.quantail.support.files.FileErrors;
import picocli.CommandLine;

/** Runs a Gogo script. */
@CommandLine.Command(
        name = "run",
        description = {
            "Run a Gogo script.",
            "The first command that fails stops the script, and gives it its exit code. docs/scripts.md has the language."
        },
        footer = {
            "  quantail run examples/compare.gosh prices.csv",
            "  quantail run examples/nightly.gosh prices/ --out var.csv"
        })
final class RunCommand implements Command {
    private final Gogo gogo;

    @CommandLine.Parameters(index = "0", paramLabel = "SCRIPT", description = "A file of commands, in UTF-8.")
    private String script = "";

    @CommandLine.Parameters(
            index = "1..*",
            paramLabel = "ARG",
            description = "The script sees these as $$1, $$2 and so on, and all of them as $$args.")
    private List<String> arguments = new ArrayList<>();

    RunCommand(Gogo gogo) {
        this.gogo = gogo;
    }

    @Override
    public Report run(Invocation invocation) {
        Console console = invocation.console();
        Path file = console.resolve(script);
        String text = read(file);
        Commands commands = invocation.commands().as(new ScriptCaller(invocation.caller()));
        try (Session session = gogo.open(commands, console, invocation.debug())) {
            session.gogo().put("0", script);
            session.gogo().put(ScriptVerbs.SCRIPT_FILE, file);
            session.gogo().put("args", new ArrayList<>(arguments));
            Session.Ending ending = session.run(text, result -> {
                // Felix's listing commands, such as lb, return their text rather than print it.
                if (result instanceof String listing && listing.contains("\n")) {
                    console.out().println(listing);
                } else if (result instanceof Rows rows) {
                    console.out().print(RowTable.of(rows));
                }
            });
            if (ending.exitCode() != ExitCode.DONE && !ending.exitRequested()) {
                console.error(script + " stopped at line " + ending.line() + ".");
            }
            return Report.empty(ending.exitCode());
        }
    }

    private String read(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n").replaceFirst("^\\x{FEFF}", "");
        } catch (CharacterCodingException e) {
            throw new InputException(script + ": this is not UTF-8 text. Save it as UTF-8.", e);
        } catch (IOException e) {
            throw new InputException(script + ": " + FileErrors.explain(file, e), e);
        }
    }
}
