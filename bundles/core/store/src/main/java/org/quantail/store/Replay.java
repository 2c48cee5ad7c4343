package org.quantail.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quantail.service.host.CommandWords;

/** A kept run that is to be made again, and compared with the new one. */
public final class Replay {
    private final StoredRun stored;
    private final Manifest manifest;
    private final Path directory;

    /** How the new run differs, whether its results are the same for all that, and which number moved most. */
    public record Outcome(List<Change> changes, boolean sameResults, Optional<Difference> largest) {}

    /**
     * A number that both runs have, with different digits.
     *
     * @param relative the difference, over the larger of the two in size
     * @param place its file, and where in that
     */
    public record Difference(double relative, String place) {}

    /** Opens the run in a folder. Its files are sought in the current directory last. */
    public Replay(Path folder, Path currentDirectory) throws IOException {
        this.stored = StoredRun.open(folder);
        this.manifest = stored.typedManifest();
        this.directory = DataFinder.directory(manifest, folder, currentDirectory);
    }

    /** Returns the run's command, which must be one of some. */
    public CommandWords words(Set<String> commands) {
        if (!commands.contains(manifest.words().name())) {
            throw manifest.json().damaged("command");
        }
        return manifest.words();
    }

    /** Returns the builds that it was made with. */
    public RecordedCode code() {
        return RecordedCode.of(manifest);
    }

    /** Returns when the run began. */
    public String started() {
        return manifest.json().text("started");
    }

    /** Returns what its relative paths now start from. */
    public Path directory() {
        return directory;
    }

    /** Says so if its files are not read where it read them. */
    public List<String> warnings() {
        return DataFinder.warnings(manifest, directory);
    }

    /** Opens what it read from standard input. */
    public InputStream standardInput() throws IOException {
        Optional<Path> copy = stored.file(Sources.STANDARD_INPUT_COPY);
        return copy.isPresent() ? Files.newInputStream(copy.get()) : InputStream.nullInputStream();
    }

    /** Compares the run with the one in a folder. {@code failure} says why that one failed, if it did. */
    public Outcome compareWith(Path folder, String failure) throws IOException {
        if (failure.startsWith(DiskErrors.TEMPORARY)) {
            throw new IOException("nothing was compared.");
        }
        if (new RunFolder(folder).finished().isEmpty()) {
            List<Change> changes = new ArrayList<>(DataFinder.changes(manifest, directory));
            String cause = failure.replace('\n', ' ').replaceFirst("\\.$", "");
            changes.add(new Change("command", manifest.words().name(), "able to run", "stopped: " + cause));
            return new Outcome(changes, false, Optional.empty());
        }
        StoredRun repeated = StoredRun.open(folder);
        List<Change> changes = new ArrayList<>(Change.between(manifest, repeated.typedManifest()));
        Outcome numbers = ResultDifferences.between(stored, repeated);
        changes.addAll(numbers.changes());
        return new Outcome(changes, numbers.sameResults(), numbers.largest());
    }
}
