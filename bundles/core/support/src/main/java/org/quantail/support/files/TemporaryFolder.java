package org.quantail.support.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A folder that is needed only for a moment. It is removed even if the process is told to stop. */
public final class TemporaryFolder implements AutoCloseable {
    private static final Set<String> OPEN = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final ExitHook atExit;

    /** Creates the folder, which only its owner may read. */
    public TemporaryFolder() {
        try {
            // By the launcher's prefix, the next process removes the folder if this one is killed.
            path = Files.createTempDirectory(System.getProperty("quantail.temporary", "quantail-") + "run")
                    .toAbsolutePath();
        } catch (IOException e) {
            Path parent = Path.of(System.getProperty("java.io.tmpdir"));
            throw new UncheckedIOException(
                    "no temporary folder could be made in " + parent + ": "
                            + FileErrors.explain(parent.resolve("run"), e),
                    e);
        }
        atExit = new ExitHook(this::delete);
        OPEN.add(path.toString());
    }

    /** Tells whether a run's folder is one of these, and so is not one that its user named. */
    public static boolean isOne(String folder) {
        return OPEN.contains(folder);
    }

    /** Returns where it is. */
    public Path path() {
        return path;
    }

    private void delete() {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                file.toFile().delete();
            }
        } catch (IOException | UncheckedIOException e) {
            // Litter among the temporary files is no reason to fail a command that has its results.
        }
    }

    @Override
    public void close() {
        delete();
        OPEN.remove(path.toString());
        atExit.close();
    }
}
