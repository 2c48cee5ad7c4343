package org.quantail.commands.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.quantail.commands.FileErrors;

/** A folder for a run that is needed only for a moment. It is removed even if the process is told to stop. */
public final class TemporaryFolder implements AutoCloseable {
    private final Path path;
    private final Thread atExit = new Thread(this::delete, "quantail-tidy");

    /** Creates the folder, which only its owner may read. */
    public TemporaryFolder() {
        try {
            path = Files.createTempDirectory("quantail-run").toAbsolutePath();
        } catch (IOException e) {
            Path parent = Path.of(System.getProperty("java.io.tmpdir"));
            throw new UncheckedIOException(
                    "no temporary folder could be made in " + parent + ": "
                            + FileErrors.explain(parent.resolve("run"), e),
                    e);
        }
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /** Returns where it is. */
    public Path path() {
        return path;
    }

    private void delete() {
        try (Stream<Path> files = Files.walk(path)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // Litter among the temporary files is no reason to fail a command that has its results.
        }
    }

    @Override
    public void close() {
        delete();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException e) {
            // The process is ending already.
        }
    }
}
