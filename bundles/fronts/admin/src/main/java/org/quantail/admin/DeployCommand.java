package org.quantail.admin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quantail.commands.Command;
import org.quantail.commands.Console;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.deployer.Deployments;
import org.quantail.support.files.TemporaryFolder;
import picocli.CommandLine;

/** Admits jars. */
@CommandLine.Command(
        name = "deploy",
        description = {
            "Check a plugin's jar, and switch new runs to it.",
            "It replaces the deployed versions of the same bundle. Running work finishes on the old one, and a jar that fails a check changes nothing."
        },
        footer = {"  quantail deploy nagarch-1.0.0.jar", "  quantail deploy nagarch-1.1.0.jar --challenger"})
final class DeployCommand implements Command {
    private static final String STANDARD_INPUT = "-";

    private final Deployments deployments;

    @CommandLine.Parameters(
            paramLabel = "JAR",
            arity = "1..*",
            description = "Plugins, and the library bundles that they need, in any order. - is standard input.")
    private List<String> jars = new ArrayList<>();

    @CommandLine.Option(
            names = "--challenger",
            order = 1,
            description = "Keep the present version serving. This one is used only as ID@VERSION.")
    private boolean challenger;

    @CommandLine.Mixin
    OutputOptions output;

    DeployCommand(Deployments deployments) {
        this.deployments = deployments;
    }

    @Override
    public Report run(Invocation invocation) {
        Console console = invocation.console();
        if (!jars.contains(STANDARD_INPUT)) {
            return deploy(invocation, console::resolve);
        }
        // It is read before the ledger is locked, so that a slow sender holds up nobody.
        try (TemporaryFolder folder = new TemporaryFolder()) {
            Path copy = folder.path().resolve("input.jar");
            Files.copy(console.in(), copy);
            return deploy(invocation, jar -> jar.equals(STANDARD_INPUT) ? copy : console.resolve(jar));
        } catch (IOException e) {
            throw new UncheckedIOException("the jar on standard input could not be stored: " + e.getMessage(), e);
        }
    }

    private Report deploy(Invocation invocation, Function<String, Path> files) {
        Map<String, Path> named = new LinkedHashMap<>();
        jars.forEach(jar -> named.put(jar, files.apply(jar)));
        Deployments.DeployResult result = deployments.deploy(invocation.caller().name(), named, challenger);
        invocation.changed(
                result.admitted().stream().map(Deployments.BundleVersion::name).toList());
        List<String> headlines = new ArrayList<>();
        result.admitted()
                .forEach(bundle ->
                        headlines.add(bundle.label() + " is deployed" + (challenger ? " as a challenger." : ".")));
        headlines.addAll(result.folderEvents());
        return DeploymentReport.of(deployments.status(), headlines, result.errors());
    }
}
