package org.quantail.engine.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes plain values, big-endian. A number keeps every bit, and a text or a list starts with its length. */
final class Encoder {
    private ByteBuffer buffer = ByteBuffer.allocate(8192);

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * (buffer.position() + bytes)).put(buffer.flip());
        }
        return buffer;
    }

    void flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
    }

    void integer(int value) {
        room(Integer.BYTES).putInt(value);
    }

    void number(double value) {
        room(Double.BYTES).putDouble(value);
    }

    void numbers(double[] values) {
        integer(values.length);
        ByteBuffer target = room(values.length * Double.BYTES);
        for (double value : values) {
            target.putDouble(value);
        }
    }

    void matrix(double[][] rows) {
        list(Arrays.asList(rows), this::numbers);
    }

    void text(String value) {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        integer(bytes.length);
        room(bytes.length).put(bytes);
    }

    <T> void list(Collection<T> items, Consumer<T> writer) {
        integer(items.size());
        items.forEach(writer);
    }

    <T> void optional(@Nullable T value, Consumer<T> writer) {
        flag(value != null);
        if (value != null) {
            writer.accept(value);
        }
    }

    byte[] bytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }
}
