package org.quantail.deployer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quantail.api.InputException;
import org.quantail.commands.Command;
import org.quantail.commands.Console;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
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

    private final Deployer deployer;
    private final Watcher watcher;
    private final DeploymentList list;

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

    DeployCommand(Deployer deployer, Watcher watcher, DeploymentList list) {
        this.deployer = deployer;
        this.watcher = watcher;
        this.list = list;
    }

    @Override
    public Report run(Invocation invocation) {
        Console console = invocation.console();
        if (!jars.contains(STANDARD_INPUT)) {
            return deploy(invocation, console::resolve);
        }
        // It is read before the ledger is locked, so that a slow sender holds up nobody.
        try {
            Path folder = Files.createTempDirectory("quantail-jar-");
            Path copy = folder.resolve("input.jar");
            try {
                Files.copy(console.in(), copy);
                return deploy(invocation, jar -> jar.equals(STANDARD_INPUT) ? copy : console.resolve(jar));
            } finally {
                Files.deleteIfExists(copy);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("the jar on standard input could not be stored: " + e.getMessage(), e);
        }
    }

    private Report deploy(Invocation invocation, Function<String, Path> files) {
        List<String> headlines = new ArrayList<>();
        Map<String, Refusal> refusals = new LinkedHashMap<>();
        deployer.lastingChange(invocation, ledger -> {
            List<String> waiting = jars.stream().distinct().toList();
            int admitted = -1;
            while (headlines.size() > admitted) {
                admitted = headlines.size();
                for (String jar : waiting) {
                    try {
                        headlines.add(deployer.admit(ledger, files.apply(jar), "", challenger)
                                        .label() + " is deployed" + (challenger ? " as a challenger." : "."));
                        refusals.remove(jar);
                    } catch (Refusal e) {
                        refusals.put(jar, e);
                    }
                }
                waiting = refusals.entrySet().stream()
                        .filter(refusal -> refusal.getValue().waitsForLibrary())
                        .map(Map.Entry::getKey)
                        .toList();
            }
            return ledger;
        });
        Map<String, String> errors = new LinkedHashMap<>();
        refusals.forEach((jar, refusal) -> errors.put(jar, jar + " is kept out: " + refusal.reason()));
        if (headlines.isEmpty()) {
            throw new InputException(
                    String.join("\n", errors.values()),
                    refusals.values().iterator().next());
        }
        headlines.addAll(watcher.retryWaitingFiles());
        return list.report(headlines, errors);
    }
}
