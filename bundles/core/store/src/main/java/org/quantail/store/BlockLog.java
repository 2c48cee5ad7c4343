package org.quantail.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;

/**
 * The results of finished blocks, in a file that only grows. Its version is that of the run's manifest.
 *
 * <p>A record is the length of its content, a key, the content, and a CRC-32C of all three. The log ends at the first
 * record that is not whole, so a kill or a full disk costs only the one that was being written.
 */
final class BlockLog implements Closeable {
    private static final int HEAD = Integer.BYTES + Long.BYTES;
    private static final int PAGE = 64;
    private static final long NOWHERE = -1;
    private static final int FRAME = HEAD + Integer.BYTES;
    // A kill loses nothing that was written. Only a power cut does, and waiting for the disk at each block is slow.
    private static final long NANOS_BETWEEN_SYNCS = TimeUnit.SECONDS.toNanos(2);

    private final RandomAccessFile file;
    // Keys are mostly consecutive, and a large run has millions, so their offsets are held a page at a time.
    private final Map<Long, long[]> offsets = new HashMap<>();
    private int found;
    private long end;
    private long lastSync = System.nanoTime();

    BlockLog(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "rw");
        try {
            for (Optional<ByteBuffer> next = recordAt(0); next.isPresent(); next = recordAt(end)) {
                note(next.get().getLong(Integer.BYTES), end);
                end += next.get().capacity();
            }
            file.setLength(end);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    private void note(long key, long offset) {
        found += offset(key) == NOWHERE ? 1 : 0;
        long[] page = offsets.computeIfAbsent(
                Math.floorDiv(key, PAGE),
                unused -> LongStream.generate(() -> NOWHERE).limit(PAGE).toArray());
        page[Math.floorMod(key, PAGE)] = offset;
    }

    private long offset(long key) {
        long[] page = offsets.get(Math.floorDiv(key, PAGE));
        return page == null ? NOWHERE : page[Math.floorMod(key, PAGE)];
    }

    private Optional<ByteBuffer> recordAt(long offset) throws IOException {
        long room = Math.min(file.length() - offset, Integer.MAX_VALUE) - FRAME;
        file.seek(offset);
        int length = room < 0 ? -1 : file.readInt();
        if (length < 0 || length > room) {
            return Optional.empty();
        }
        ByteBuffer record = ByteBuffer.allocate(FRAME + length).putInt(length);
        file.readFully(record.array(), Integer.BYTES, record.remaining());
        return Optional.of(record).filter(read -> read.getInt(HEAD + length) == checksum(read));
    }

    private static int checksum(ByteBuffer record) {
        CRC32C crc = new CRC32C();
        crc.update(record.duplicate().position(0).limit(record.capacity() - Integer.BYTES));
        return (int) crc.getValue();
    }

    boolean isEmpty() {
        return end == 0;
    }

    /** Returns the number of records that were there when the log was opened. */
    int found() {
        return found;
    }

    /** Returns the content of one of those. */
    Optional<byte[]> read(long key) throws IOException {
        long offset = offset(key);
        return (offset == NOWHERE ? Optional.<ByteBuffer>empty() : recordAt(offset)).map(record -> {
            byte[] content = new byte[record.capacity() - FRAME];
            record.get(HEAD, content);
            return content;
        });
    }

    void append(long key, byte[] content) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(FRAME + content.length)
                .putInt(content.length)
                .putLong(key)
                .put(content);
        file.seek(end);
        file.write(record.putInt(checksum(record)).array());
        end += record.capacity();
        if (System.nanoTime() - lastSync > NANOS_BETWEEN_SYNCS) {
            file.getChannel().force(false);
            lastSync = System.nanoTime();
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
