package org.quantail.launcher;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * The temporary folder of Felix's cache. Two processes corrupt a cache that they share, so each has its own. It holds a
 * lock for as long as its process lives, which tells the next process what a dead one has left.
 */
final class Storage {
    static final String LOCK = "process.lock";

    // Every temporary folder of a process starts with this property's value, those that bundles make too.
    private static final String PREFIX_PROPERTY = "quantail.temporary";
    private static final long SWEEP_MILLIS = 3000;

    private final Path folder;
    private final RandomAccessFile lock;
    private final Thread sweeper;

    private Storage(Path folder, String prefix) throws IOException {
        this.folder = folder;
        Path unlocked = folder.resolve("unlocked");
        this.lock = new RandomAccessFile(unlocked.toFile(), "rw");
        try {
            // The file takes its name only once it is locked, or another process might find it free.
            if (lock.getChannel().tryLock() != null) {
                Files.move(unlocked, folder.resolve(LOCK));
            }
        } catch (IOException e) {
            // A file system without locks still serves. Nothing there is ever taken for a dead process's.
        }
        this.sweeper = new Thread(new Leftovers(folder, prefix), "quantail-sweep");
        sweeper.setDaemon(true);
        sweeper.start();
    }

    /** Creates the folder, and starts to remove those of dead processes. */
    static Storage create() throws LaunchException {
        System.getProperties().putIfAbsent(PREFIX_PROPERTY, "quantail-" + Long.toHexString(System.nanoTime()) + "-");
        String prefix = System.getProperty(PREFIX_PROPERTY);
        try {
            return new Storage(
                    FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
                            ? createQuickly(prefix)
                            : Files.createTempDirectory(prefix),
                    prefix);
        } catch (IOException e) {
            throw LaunchException.failed(
                    "a temporary folder is needed. Set TMPDIR to one that can be written to. This one failed", e);
        }
    }

    /**
     * A secret name needs a secure generator, which is slow to start. Any name is safe, because the folder is private
     * and must be new.
     */
    private static Path createQuickly(String prefix) throws IOException {
        try {
            return Files.createDirectory(
                    Path.of(System.getProperty("java.io.tmpdir"), prefix + System.nanoTime()),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (IOException e) {
            return Files.createTempDirectory(prefix);
        }
    }

    Path folder() {
        return folder;
    }

    void remove() throws IOException, InterruptedException {
        sweeper.join(SWEEP_MILLIS);
        try (lock) {
            delete(folder);
        }
    }

    /** The lock goes last, so that a removal which is cut short is taken up again. No link is followed. */
    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
                for (Path file : files) {
                    if (!file.endsWith(LOCK)) {
                        delete(file);
                    }
                }
            }
            Files.deleteIfExists(path.resolve(LOCK));
        }
        Files.deleteIfExists(path);
    }
}
