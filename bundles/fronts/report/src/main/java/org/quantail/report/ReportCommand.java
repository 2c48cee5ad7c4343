package org.quantail.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.commands.Command;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.store.StoredRun;
import org.quantail.support.files.AtomicFiles;
import org.quantail.support.files.FileErrors;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;
import picocli.CommandLine;

/** Writes the page of a kept run. {@code --report} on other commands keeps their run, and comes here. */
@CommandLine.Command(
        name = "report",
        description = {
            "Write a kept run as one HTML page, with its verdict, tables and charts.",
            "Nothing is estimated again, and the page needs no network."
        },
        footer = {"  quantail report runs/monday", "  quantail report runs/monday --report monday.html"})
final class ReportCommand implements Command {
    private static final String DEFAULT_NAME = "report.html";
    private static final Set<Kind> JUDGES = Set.of(Kind.BACKTEST, Kind.SCORE, Kind.DIAGNOSTIC);

    @CommandLine.Parameters(paramLabel = "DIR", description = "A run that was kept with --out.")
    private String folder = "";

    @CommandLine.Option(
            names = "--report",
            paramLabel = "FILE",
            description = "The page to write. Default: " + DEFAULT_NAME + " in DIR.")
    private @Nullable String name;

    @CommandLine.Mixin
    OutputOptions output;

    @Override
    public Report run(Invocation invocation) {
        Path directory = invocation.console().resolve(folder);
        StoredRun stored = StoredRun.open(directory);
        ReportedRun run =
                new ReportedRun(new JsonValue(stored.manifest()), new JsonValue(stored.results()), stored::file);
        String shown = name == null ? Path.of(folder, DEFAULT_NAME).toString() : name;
        Path file = invocation.console().resolve(shown);
        try {
            check(file, shown, directory, run);
            byte[] page = Page.of(run, meanings(run, invocation.lease()));
            AtomicFiles.write(file, page);
            return new Report(
                    List.of(new Fields().put("report", shown).put("bytes", page.length)),
                    List.of(),
                    List.of(),
                    () -> "Wrote " + Text.printable(shown) + ".\n",
                    ExitCode.DONE);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "the report " + shown + " could not be written: " + FileErrors.explain(file, e), e);
        }
    }

    private static void check(Path file, String shown, Path directory, ReportedRun run) throws IOException {
        Path parent = file.toAbsolutePath().getParent();
        if (parent == null || Files.isDirectory(file) || !Files.isDirectory(parent)) {
            throw new InputException(
                    "--report " + shown + ": " + FileErrors.explain(file, new NoSuchFileException(shown)));
        }
        List<String> parts =
                new ArrayList<>(run.manifest().get("outputs").fields().keySet());
        parts.add("manifest.json");
        for (String part : parts) {
            if (Files.exists(file) && Files.isSameFile(file, directory.resolve(part))) {
                throw new InputException(
                        "--report " + shown + " would overwrite a part of the run. Name another file.");
            }
        }
    }

    /** Returns what each test and score of a run is for, as far as they are still installed. */
    private static Fields meanings(ReportedRun run, Lease lease) {
        Fields meanings = new Fields();
        for (Lease.Offer offer : lease.offers()) {
            Provider provider = offer.provider();
            boolean used = run.json().get("components").items().stream()
                    .anyMatch(component -> component.get("id").text().equals(provider.id())
                            && component.get("bundle").text().equals(provider.bundle()));
            if (used && offer.loaded() && JUDGES.contains(provider.kind())) {
                meanings.put(provider.id(), offer.instance().get().summary());
            }
        }
        return meanings;
    }
}
