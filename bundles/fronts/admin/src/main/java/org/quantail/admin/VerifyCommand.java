package org.quantail.admin;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quantail.catalog.Provider;
import org.quantail.commands.Command;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.commands.TextTable;
import org.quantail.deployer.Deployments;
import org.quantail.deployer.Verification;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;
import picocli.CommandLine;

/** Runs the checks of admission, without deploying. */
@CommandLine.Command(
        name = "verify",
        description = {"Run the checks that deploy would, and change nothing.", "This runs the jar's code."},
        footer = "  quantail verify nagarch-1.0.0.jar")
final class VerifyCommand implements Command {
    private final Deployments deployments;

    @CommandLine.Parameters(
            paramLabel = "JAR",
            description = "A plugin. Any library bundle that it needs must be deployed.")
    private String jar = "";

    @CommandLine.Mixin
    OutputOptions output;

    VerifyCommand(Deployments deployments) {
        this.deployments = deployments;
    }

    @Override
    public Report run(Invocation invocation) {
        Verification verification = deployments.verify(jar, invocation.console().resolve(jar));
        List<Fields> results = new ArrayList<>();
        Set<Provider> plugins = new LinkedHashSet<>();
        TextTable table = new TextTable("Plugin", "Check", "Result");
        for (Verification.CheckResult each : verification.checks()) {
            Provider plugin = each.plugin();
            Fields result = new Fields()
                    .put("kind", plugin.kind().word())
                    .put("id", plugin.id())
                    .put("check", each.check())
                    .put("passed", each.failure().isEmpty());
            results.add(each.failure()
                    .map(failure -> result.put("error", failure.getMessage()))
                    .orElse(result));
            table.add(
                    plugins.add(plugin) ? plugin.kind().word() + " " + plugin.id() : "",
                    each.check(),
                    each.failure().isEmpty() ? "passes" : "FAILS");
        }
        List<Exception> failures = verification.failures();
        if (invocation.debug()) {
            failures.forEach(
                    failure -> failure.printStackTrace(invocation.console().err()));
        }
        String verdict = results.isEmpty()
                ? (verification.library() ? " is a library with no plugin. It loads." : " has no plugin. It starts.")
                : failures.isEmpty()
                        ? " passes all " + Text.count(results.size(), "check") + "."
                        : " would be kept out: it fails " + failures.size() + " of "
                                + Text.count(results.size(), "check") + ".";
        return new Report(
                results,
                verification.warning().stream().toList(),
                List.copyOf(plugins),
                () -> Text.paragraph(jar + verdict) + (results.isEmpty() ? "" : "\n" + table),
                failures.isEmpty() ? ExitCode.DONE : ExitCode.BAD_INPUT);
    }
}
