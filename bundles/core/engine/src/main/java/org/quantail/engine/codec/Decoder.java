package org.quantail.engine.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads what {@link Encoder} wrote. */
final class Decoder {
    private final ByteBuffer buffer;

    Decoder(byte[] bytes) {
        this.buffer = ByteBuffer.wrap(bytes);
    }

    boolean flag() {
        return buffer.get() != 0;
    }

    int integer() {
        return buffer.getInt();
    }

    double number() {
        return buffer.getDouble();
    }

    double[] numbers() {
        double[] values = new double[length()];
        Arrays.setAll(values, i -> number());
        return values;
    }

    double[][] matrix() {
        return list(this::numbers).toArray(double[][]::new);
    }

    String text() {
        byte[] bytes = new byte[length()];
        buffer.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    <T> List<T> list(Supplier<T> reader) {
        int size = length();
        List<T> items = new ArrayList<>(size);
        while (items.size() < size) {
            items.add(reader.get());
        }
        return items;
    }

    <T> Optional<T> optional(Supplier<T> reader) {
        return flag() ? Optional.of(reader.get()) : Optional.empty();
    }

    /** Every item takes a byte at least, so a damaged length cannot ask for more memory than the input has. */
    private int length() {
        int length = integer();
        if (length < 0 || length > buffer.remaining()) {
            throw new IllegalArgumentException("a block's result is damaged: it states a length of " + length);
        }
        return length;
    }

    void requireEnd() {
        if (buffer.hasRemaining()) {
            throw new IllegalArgumentException("a block's result is damaged: bytes follow its end");
        }
    }
}
