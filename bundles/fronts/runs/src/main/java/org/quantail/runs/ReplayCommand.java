package org.quantail.runs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.quantail.api.InputException;
import org.quantail.catalog.Hold;
import org.quantail.commands.Caller;
import org.quantail.commands.Command;
import org.quantail.commands.Console;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.commands.runs.Consoles;
import org.quantail.commands.runs.KeepOptions;
import org.quantail.deployer.Deployments;
import org.quantail.service.host.CommandWords;
import org.quantail.store.Change;
import org.quantail.store.RecordedCode;
import org.quantail.store.Replay;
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
    private final Deployments deployments;

    @CommandLine.Parameters(paramLabel = "DIR", description = "A folder that --out has written. It is only read.")
    private String folder = "";

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            order = 80,
            description = "Default: all cores. The results are the same on any number.")
    private Optional<Integer> threads = Optional.empty();

    @CommandLine.Option(
            names = "--current",
            order = 1,
            description =
                    "Use the plugins that serve now, to see what an upgrade changes. Default: the run's own builds.")
    private boolean current;

    @CommandLine.Mixin
    OutputOptions output;

    ReplayCommand(Deployments deployments) {
        this.deployments = deployments;
    }

    @Override
    public Report run(Invocation invocation) {
        try (TemporaryFolder scratch = new TemporaryFolder()) {
            Replay replay = new Replay(
                    invocation.console().resolve(folder), invocation.console().directory());
            CommandWords words = replay.words(KeepOptions.COMMANDS);
            List<String> warnings = new ArrayList<>(replay.warnings());
            if (current) {
                Replay.Outcome outcome = repeat(replay, words, scratch.path(), invocation, invocation.caller());
                return report(replay, words.name(), outcome, warnings);
            }
            RecordedCode code = replay.code();
            Deployments.Recall recall = deployments.recall(code.plugins(), code.libraries());
            try (Hold builds = recall.hold()) {
                warnings.addAll(recall.warnings());
                warnings.addAll(OlderBuilds.notes(code, builds, invocation.lease()));
                Caller caller = invocation.caller().holding(builds);
                return report(
                        replay, words.name(), repeat(replay, words, scratch.path(), invocation, caller), warnings);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("the run could not be repeated: " + e.getMessage(), e);
        }
    }

    private Replay.Outcome repeat(Replay replay, CommandWords words, Path scratch, Invocation invocation, Caller caller)
            throws IOException {
        String failure;
        try (InputStream in = replay.standardInput()) {
            Console console = Consoles.withoutResults(invocation.console(), in, replay.directory());
            failure = invocation
                    .commands()
                    .as(caller)
                    .execute(words.again(options(words, scratch, invocation)), console)
                    .cause()
                    .orElse("");
        }
        if (failure.equals(Report.CANCELLED)) {
            throw new CancellationException();
        }
        return replay.compareWith(scratch, failure);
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

    private Report report(Replay replay, String command, Replay.Outcome outcome, List<String> warnings) {
        Fields result = new Fields()
                .put("run", folder)
                .put("command", command)
                .put("started", replay.started())
                .put("directory", replay.directory().toString())
                .put("identical", outcome.changes().isEmpty())
                .put("same_results", outcome.sameResults())
                .put("largest_relative_difference", outcome.largest().map(Replay.Difference::relative))
                .put("largest_at", outcome.largest().map(Replay.Difference::place))
                .put("changes", outcome.changes().stream().map(Change::fields).toList());
        return new Report(
                List.of(result),
                warnings,
                List.of(),
                () -> table(command + " of " + replay.started() + " in " + folder, outcome),
                outcome.sameResults() ? ExitCode.DONE : ExitCode.FAILED);
    }

    private static String table(String run, Replay.Outcome outcome) {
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
        outcome.largest()
                .ifPresent(largest -> text.append('\n')
                        .append(Text.paragraph("The largest relative difference is "
                                + Text.digits(largest.relative(), 3) + ", in " + largest.place() + ".")));
        return text.toString();
    }
}
