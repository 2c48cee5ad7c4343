package org.quantail.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.quantail.api.InputException;
import org.quantail.commands.Command;
import org.quantail.commands.Console;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.commands.runs.CommandWords;
import org.quantail.commands.runs.Consoles;
import org.quantail.commands.runs.KeepOptions;
import org.quantail.support.files.TemporaryFolder;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;
import picocli.CommandLine;

/** Runs a kept run's command again in a temporary folder, and compares the two. */
@CommandLine.Command(
        name = "replay",
        description = {
            "Repeat a kept run, and say whether it is identical or what changed.",
            "The exit code is 0 if the results are the same, and 1 if they are not."
        },
        footer = {"  quantail backtest prices.csv --out runs/today", "  quantail replay runs/today"})
final class ReplayCommand implements Command {
    @CommandLine.Parameters(paramLabel = "DIR", description = "A folder that --out has written. It is only read.")
    private String folder = "";

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            order = 80,
            description = "Default: all cores. The results are the same on any number.")
    private Optional<Integer> threads = Optional.empty();

    @CommandLine.Mixin
    OutputOptions output;

    private record Outcome(List<Change> changes, boolean sameResults) {}

    @Override
    public Report run(Invocation invocation) {
        Path path = invocation.console().resolve(folder);
        StoredRun stored = StoredRun.open(path);
        Manifest manifest = stored.typedManifest();
        if (!KeepOptions.COMMANDS.contains(manifest.words().name())) {
            throw manifest.json().damaged("command");
        }
        try (TemporaryFolder scratch = new TemporaryFolder()) {
            Path directory = DataFinder.directory(manifest, path, invocation.console());
            return report(manifest, directory, repeat(stored, directory, scratch.path(), invocation));
        } catch (IOException e) {
            throw new UncheckedIOException("the run could not be repeated: " + e.getMessage(), e);
        }
    }

    private Outcome repeat(StoredRun stored, Path directory, Path scratch, Invocation invocation) throws IOException {
        Manifest manifest = stored.typedManifest();
        Optional<Path> input = stored.file(Sources.STANDARD_INPUT_COPY);
        Report again;
        try (InputStream in = input.isPresent() ? Files.newInputStream(input.get()) : InputStream.nullInputStream()) {
            Console console = Consoles.withoutResults(invocation.console(), in, directory);
            again = invocation
                    .commands()
                    .execute(manifest.words().again(options(manifest.words(), scratch, invocation)), console);
        }
        if (again.cause().equals(Optional.of(Report.CANCELLED))) {
            throw new CancellationException();
        }
        if (again.cause().orElse("").startsWith(DiskErrors.TEMPORARY)) {
            throw new IOException("nothing was compared.");
        }
        if (new RunFolder(scratch).finished().isEmpty()) {
            List<Change> changes = new ArrayList<>(DataFinder.changes(manifest, directory));
            String cause = again.cause().orElse("").replace('\n', ' ').replaceFirst("\\.$", "");
            changes.add(new Change("command", manifest.words().name(), "able to run", "stopped: " + cause));
            return new Outcome(changes, false);
        }
        StoredRun repeated = StoredRun.open(scratch);
        List<Change> changes = new ArrayList<>(Change.between(manifest, repeated.typedManifest()));
        List<Change> numbers = Numbers.between(stored, repeated);
        changes.addAll(numbers);
        return new Outcome(changes, numbers.isEmpty());
    }

    private String[] options(CommandWords words, Path scratch, Invocation invocation) {
        List<String> options = new ArrayList<>(List.of("--out=" + scratch));
        if (threads.isPresent()) {
            if (!invocation
                    .commands()
                    .complete(List.of(words.name(), "--threads"), scratch)
                    .contains("--threads")) {
                throw new InputException("--threads does not apply to a run of " + words.name() + ". Leave it out.");
            }
            options.add("--threads=" + threads.get());
        }
        if (invocation.debug()) {
            options.add("--debug");
        }
        return options.toArray(String[]::new);
    }

    private Report report(Manifest manifest, Path directory, Outcome outcome) {
        Fields result = new Fields()
                .put("run", folder)
                .put("command", manifest.words().name())
                .put("started", manifest.json().text("started"))
                .put("directory", directory.toString())
                .put("identical", outcome.changes().isEmpty())
                .put("same_results", outcome.sameResults())
                .put("changes", outcome.changes().stream().map(Change::fields).toList());
        return new Report(
                List.of(result),
                DataFinder.warnings(manifest, directory),
                List.of(),
                () -> table(manifest, outcome),
                outcome.sameResults() ? ExitCode.DONE : ExitCode.FAILED);
    }

    private String table(Manifest manifest, Outcome outcome) {
        String run = manifest.words().name() + " of " + manifest.json().text("started") + " in " + folder;
        if (outcome.changes().isEmpty()) {
            return Text.paragraph(
                    "Identical: the " + run + " gives the same results, from the same data, settings and bundles.");
        }
        StringBuilder text = new StringBuilder(Text.paragraph(
                outcome.sameResults()
                        ? "The " + run + " gives identical results, although these have changed:"
                        : "Different: the " + run + " does not give the same results. These have changed:"));
        for (Change change : outcome.changes()) {
            text.append("\n%s\n  was  %s\n  now  %s\n"
                    .formatted(
                            Text.printable((change.kind() + " " + change.name()).strip()),
                            Text.printable(change.was()),
                            Text.printable(change.now())));
        }
        return text.toString();
    }
}
