package org.quantail.support.rows;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.quantail.support.files.FileErrors;

/**
 * Bytes that only grow: the latest in memory, and the others in a temporary file.
 *
 * <p>The file loses its name as soon as it is open, so not even a kill leaves it behind. It is closed when this object
 * is collected, because a script may keep results for as long as it likes.
 */
final class ScratchBytes {
    private static final int MOST_IN_MEMORY = 1 << 20;

    // Not a channel: an interrupt would close that, and so lose results that a script had kept.
    private @Nullable RandomAccessFile file;
    private long onDisk;
    private byte[] latest = new byte[0];
    private int inMemory;

    long size() {
        return onDisk + inMemory;
    }

    void append(byte[] piece) {
        if (inMemory + piece.length > MOST_IN_MEMORY && inMemory > 0) {
            moveToDisk();
        }
        if (inMemory + piece.length > latest.length) {
            latest = Arrays.copyOf(
                    latest, Math.max(inMemory + piece.length, Math.min(2 * latest.length, MOST_IN_MEMORY)));
        }
        System.arraycopy(piece, 0, latest, inMemory, piece.length);
        inMemory += piece.length;
    }

    /** Returns one piece, as it was appended. */
    byte[] read(long from, long to) {
        if (file == null || from >= onDisk) {
            return Arrays.copyOfRange(latest, (int) (from - onDisk), (int) (to - onDisk));
        }
        byte[] piece = new byte[(int) (to - from)];
        try {
            file.seek(from);
            file.readFully(piece);
        } catch (IOException e) {
            throw failure(e);
        }
        return piece;
    }

    private void moveToDisk() {
        try {
            if (file == null) {
                file = open();
            }
            file.seek(onDisk);
            file.write(latest, 0, inMemory);
        } catch (IOException e) {
            throw failure(e);
        }
        onDisk += inMemory;
        inMemory = 0;
    }

    private RandomAccessFile open() throws IOException {
        // A server's heap may never fill, and until it is collected the files of earlier runs would hold their space.
        System.gc();
        Path path = Files.createTempFile("quantail-results", null);
        RandomAccessFile opened;
        try {
            opened = new RandomAccessFile(path.toFile(), "rw");
        } catch (IOException e) {
            Files.delete(path);
            throw e;
        }
        if (!path.toFile().delete()) {
            // Windows deletes no file that is open, so it goes with this object, or else with the process.
            Cleaner.Cleanable removal = Cleaner.create().register(this, () -> discard(opened, path));
            Runtime.getRuntime().addShutdownHook(new Thread(removal::clean, "quantail-tidy"));
        }
        return opened;
    }

    private static void discard(RandomAccessFile opened, Path path) {
        try {
            opened.close();
            Files.delete(path);
        } catch (IOException e) {
            // The run is over, and there is nobody to tell.
        }
    }

    private static UncheckedIOException failure(IOException cause) {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        return new UncheckedIOException(
                "the results could not be held in a temporary file in " + folder + ": "
                        + FileErrors.explain(folder.resolve("results"), cause) + " Make room there, or set TMPDIR.",
                cause);
    }
}
