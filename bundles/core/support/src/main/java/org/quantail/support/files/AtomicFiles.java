package org.quantail.support.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicInteger;

/** Replaces a file whole or not at all, even if the process is killed or the disk is full. */
public final class AtomicFiles {
    private static final AtomicInteger PARTS = new AtomicInteger();

    private AtomicFiles() {}

    /** Writes the file that a link leads to, and keeps its permissions. A device or a pipe is simply written to. */
    public static void write(Path file, byte[] content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            Files.write(file, content);
            return;
        }
        Path target = exists ? file.toRealPath() : file;
        Path part = target.resolveSibling("." + target.getFileName() + "."
                + ProcessHandle.current().pid() + "." + PARTS.incrementAndGet() + ".part");
        try {
            Files.write(part, content);
            replace(target, part);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /** Waits until a whole file is on disk, then gives it the name and the permissions of another. */
    public static void replace(Path target, Path whole) throws IOException {
        try (FileChannel channel = FileChannel.open(whole, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(whole, Files.getPosixFilePermissions(target));
        }
        Files.move(whole, target, StandardCopyOption.ATOMIC_MOVE);
    }
}
