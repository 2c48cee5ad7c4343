package org.quantail.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The temporary folder of Felix's cache. Two processes corrupt a cache that they share, so each has its own. */
final class Storage {
    private static final String PREFIX = "quantail-";

    private Storage() {}

    static Path create() throws LaunchException {
        try {
            return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
                    ? createQuickly()
                    : Files.createTempDirectory(PREFIX);
        } catch (IOException e) {
            throw LaunchException.failed(
                    "a temporary folder is needed. Set TMPDIR to one that can be written to. This one failed", e);
        }
    }

    /**
     * A secret name needs a secure generator, which is slow to start. Any name is safe, because the folder is private
     * and must be new.
     */
    private static Path createQuickly() throws IOException {
        try {
            return Files.createDirectory(
                    Path.of(System.getProperty("java.io.tmpdir"), PREFIX + System.nanoTime()),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (IOException e) {
            return Files.createTempDirectory(PREFIX);
        }
    }

    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
                for (Path file : files) {
                    delete(file);
                }
            }
        }
        Files.delete(path);
    }
}
