package org.quantail.deployer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quantail.api.InputException;
import org.quantail.catalog.Provider;
import org.quantail.commands.Command;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.commands.TextTable;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;
import picocli.CommandLine;

/** Runs the checks of admission, without deploying. */
@CommandLine.Command(
        name = "verify",
        description = {"Run the checks that deploy would, and change nothing.", "This runs the jar's code."},
        footer = "  quantail verify nagarch-1.0.0.jar")
final class VerifyCommand implements Command {
    private final Deployer deployer;

    @CommandLine.Parameters(
            paramLabel = "JAR",
            description = "A plugin. Any library bundle that it needs must be deployed.")
    private String jar = "";

    @CommandLine.Mixin
    OutputOptions output;

    VerifyCommand(Deployer deployer) {
        this.deployer = deployer;
    }

    @Override
    public Report run(Invocation invocation) {
        List<Fields> results = new ArrayList<>();
        Set<Provider> plugins = new LinkedHashSet<>();
        List<Refusal> failures = new ArrayList<>();
        TextTable table = new TextTable("Plugin", "Check", "Result");
        Optional<String> warning;
        try {
            warning = deployer.verify(invocation.console().resolve(jar), (plugin, check, failure) -> {
                Fields result = new Fields()
                        .put("kind", plugin.kind().word())
                        .put("id", plugin.id())
                        .put("check", check)
                        .put("passed", failure == null);
                table.add(
                        plugins.add(plugin) ? plugin.kind().word() + " " + plugin.id() : "",
                        check,
                        failure == null ? "passes" : "FAILS");
                results.add(failure == null ? result : result.put("error", failure.reason()));
                Optional.ofNullable(failure).ifPresent(failures::add);
            });
        } catch (Refusal e) {
            throw new InputException(jar + " would be kept out: " + e.reason(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "the temporary copy of " + jar + " could not be removed: " + e.getMessage(), e);
        }
        if (invocation.debug()) {
            failures.forEach(
                    failure -> failure.printStackTrace(invocation.console().err()));
        }
        String verdict = results.isEmpty()
                ? " is a library with no plugin. It loads."
                : failures.isEmpty()
                        ? " passes all " + Text.count(results.size(), "check") + "."
                        : " would be kept out: it fails " + failures.size() + " of "
                                + Text.count(results.size(), "check") + ".";
        return new Report(
                results,
                warning.stream().toList(),
                List.copyOf(plugins),
                () -> Text.paragraph(jar + verdict) + (results.isEmpty() ? "" : "\n" + table),
                failures.isEmpty() ? ExitCode.DONE : ExitCode.BAD_INPUT);
    }
}
