package org.quantail.store;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.quantail.catalog.Digests;

/** One of a run's files while it is written. */
final class Draft extends OutputStream {
    private final DiskErrors disk;
    private final FileOutputStream stream;
    private final MessageDigest digest = Digests.sha256();

    Draft(Path file, DiskErrors disk) {
        this.disk = disk;
        this.stream = disk.get(() -> new FileOutputStream(file.toFile()));
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        digest.update(bytes, offset, length);
        disk.run(() -> stream.write(bytes, offset, length));
    }

    void print(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        write(bytes, 0, bytes.length);
    }

    /** Waits until the file is on disk, and returns its SHA-256. */
    String finish() throws IOException {
        stream.getChannel().force(true);
        release();
        return HexFormat.of().formatHex(digest.digest());
    }

    void release() throws IOException {
        stream.close();
    }
}
