package org.quantail.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quantail.support.files.AtomicFiles;
import org.quantail.support.rows.Fields;

/**
 * The files of a run, and the order of writing that lets a kill come at any moment.
 *
 * <p>A run works in a hidden folder within. It is finished once its manifest is there, and all that is left then is to
 * rename files, which whoever next holds the lock completes. The old manifest leaves first and the new one comes last,
 * so a folder that has a manifest holds one whole run. Only the holder of the {@link FolderLock} may write.
 */
record RunFolder(Path path) {
    private static final String STARTED = "run.started";
    private static final String CHECKPOINTS = "run.blocks";
    private static final String REPLACED = "run.replaced";

    private Path work() {
        return path.resolve(".unfinished");
    }

    Path staged(String name) {
        return work().resolve(name);
    }

    Path checkpoints() {
        return staged(CHECKPOINTS);
    }

    Optional<Manifest> finished() {
        return manifest(path.resolve(Manifest.FILE));
    }

    Optional<Manifest> unfinished() {
        return manifest(staged(STARTED));
    }

    boolean hasWorkLeft() {
        return Files.exists(staged(STARTED)) || Files.exists(staged(Manifest.FILE));
    }

    private static Optional<Manifest> manifest(Path file) {
        return Files.exists(file) ? Optional.of(Manifest.read(file)) : Optional.empty();
    }

    /** Tells whether a name is taken by something that no run put there. */
    boolean isForeign(String name) {
        return Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS)
                && finished().filter(run -> run.outputs().containsKey(name)).isEmpty();
    }

    /** Forgets any unfinished run, and starts another. */
    void start(Fields manifest) throws IOException {
        discard();
        Files.createDirectory(work());
        AtomicFiles.write(staged(STARTED), Manifest.bytes(manifest));
        sync(work());
        sync(path);
        sync(path.resolve(".."));
    }

    /** Finishes the run, whose files are all on disk. */
    void commit(Fields manifest) throws IOException {
        sync(work());
        AtomicFiles.write(staged(Manifest.FILE), Manifest.bytes(manifest));
        sync(work());
        publish();
    }

    /** Moves a finished run into place, if one is waiting. Every step can be repeated. */
    void publish() throws IOException {
        Optional<Manifest> ready = manifest(staged(Manifest.FILE));
        if (ready.isEmpty()) {
            return;
        }
        Set<String> names = ready.get().outputs().keySet();
        Files.deleteIfExists(staged(STARTED));
        moveIfThere(path.resolve(Manifest.FILE), staged(REPLACED));
        sync(path);
        for (String old :
                manifest(staged(REPLACED)).map(run -> run.outputs().keySet()).orElse(Set.of())) {
            if (!names.contains(old)) {
                Files.deleteIfExists(path.resolve(old));
            }
        }
        for (String name : names) {
            moveIfThere(staged(name), path.resolve(name));
        }
        sync(path);
        moveIfThere(staged(Manifest.FILE), path.resolve(Manifest.FILE));
        sync(path);
        discard();
    }

    /** Frees the space of files that were begun. A resumed run writes them again from its checkpoints. */
    void dropDrafts() throws IOException {
        if (!Files.exists(staged(Manifest.FILE))) {
            delete(name -> !name.equals(STARTED) && !name.equals(CHECKPOINTS));
        }
    }

    /** Forgets the unfinished run. */
    void discard() throws IOException {
        Files.deleteIfExists(staged(STARTED));
        delete(name -> true);
        Files.deleteIfExists(work());
    }

    private void delete(Predicate<String> which) throws IOException {
        if (Files.isDirectory(work(), LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.list(work())) {
                for (Path file : files.toList()) {
                    if (which.test(file.getFileName().toString())) {
                        Files.delete(file);
                    }
                }
            }
        }
    }

    private static void moveIfThere(Path from, Path to) throws IOException {
        if (Files.exists(from)) {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Makes a folder's entries outlast a power cut. */
    private static void sync(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (AccessDeniedException e) {
            // Windows lets no folder be opened, and journals renames by itself.
        }
    }
}
