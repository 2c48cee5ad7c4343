package org.quantail.support.rows;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that only grows, and takes 8 bytes of the heap for an item, however large that is. An item is copied as it is
 * added, and again each time it is read.
 *
 * @param <T> what {@link Fields} holds: text, a number, a map or a list; or a record of those, arrays, dates and optionals
 */
public final class Spool<T extends @Nullable Object> extends AbstractList<T> implements RandomAccess {
    private final Packer packer = new Packer();
    private final ScratchBytes bytes = new ScratchBytes();
    private long[] starts = new long[1];
    private int size;

    @Override
    public synchronized boolean add(T item) {
        bytes.append(packer.pack(item));
        if (size + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        size++;
        starts[size] = bytes.size();
        return true;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // It is what add was given.
    public synchronized T get(int index) {
        Objects.checkIndex(index, size);
        return (T) packer.unpack(bytes.read(starts[index], starts[index + 1]));
    }

    @Override
    public synchronized int size() {
        return size;
    }
}
