package org.quantail.commands.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Console;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.support.files.FileErrors;
import picocli.CommandLine.Option;

/** The option that draws a run as a web page. The command {@code report} does that, from the run's folder. */
final class PageOption {
    static final Set<String> COMMANDS = Set.of("describe", "fit", "forecast", "backtest", "evaluate");

    private static final String COMMAND = "report";

    @Option(
            names = "--report",
            paramLabel = "FILE",
            order = 94,
            description = "Write a page with charts to this HTML file.")
    private @Nullable String file;

    boolean isGiven() {
        return file != null;
    }

    /** Refuses before the work what would otherwise fail after it. */
    void check(Invocation invocation, List<String> usedFiles, Optional<Path> runFolder) {
        if (file == null) {
            return;
        }
        invocation.features().startFor(COMMAND);
        if (!invocation.commands().names().contains(COMMAND)) {
            throw new InputException("--report needs the command report, which is not installed.");
        }
        Console console = invocation.console();
        Path page = console.resolve(file).toAbsolutePath().normalize();
        Path parent = page.getParent();
        if (parent == null
                || Files.isDirectory(page)
                || runFolder.filter(folder -> FileErrors.isSame(folder, page)).isPresent()) {
            throw new InputException("--report " + file + ": this is a folder. Name a file.");
        }
        boolean amongRun =
                runFolder.filter(folder -> FileErrors.isSame(folder, parent)).isPresent();
        if (amongRun && page.toString().matches(".*\\.(json|csv|txt|dat)")) {
            throw new InputException("--report " + file + " could be a name that --out uses. End it in .html.");
        }
        if (!amongRun && !Files.exists(page) && !(Files.isDirectory(parent) && Files.isWritable(parent))) {
            throw new InputException(
                    "--report " + file + ": there is no folder " + parent + " to write in. Check the path.");
        }
        if (usedFiles.stream().anyMatch(other -> FileErrors.isSame(console.resolve(other), page))) {
            throw new InputException(
                    "--report " + file + " would overwrite a file that the command uses. Name another.");
        }
    }

    /** Draws the page, if one was asked for. Returns the failure, which has been printed, if there is one. */
    Optional<Report> draw(Invocation invocation, Path runFolder) {
        return Optional.ofNullable(file)
                .map(page -> invocation
                        .commands()
                        .execute(
                                List.of(COMMAND, "--report=" + page, "--", runFolder.toString()),
                                Consoles.withoutResults(
                                        invocation.console(),
                                        invocation.console().in(),
                                        invocation.console().directory())))
                .filter(report -> report.exitCode() != ExitCode.DONE);
    }
}
