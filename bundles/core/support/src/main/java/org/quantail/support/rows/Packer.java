package org.quantail.support.rows;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the values of {@link Fields}, and records of such values, into bytes and back, with their types. Only the same packer can read them, because
 * it keeps the texts that it met first, which are most of a result, and writes just their numbers.
 */
final class Packer {
    private static final int MOST_WORDS = 4096;
    private static final int LONGEST_WORD = 200;

    private enum Tag {
        NULL,
        TRUE,
        FALSE,
        INTEGER,
        LONG,
        DOUBLE,
        WORD,
        TEXT,
        LONGS,
        LIST,
        MAP,
        DOUBLES,
        DATE,
        OPTIONAL,
        OPTIONAL_DOUBLE,
        CONSTANT,
        RECORD
    }

    private static final Tag[] TAGS = Tag.values();

    private final List<String> words = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Enum<?>> constants = new ArrayList<>();
    private final List<RecordShape> shapes = new ArrayList<>();
    private ByteBuffer out = ByteBuffer.allocate(0);

    byte[] pack(@Nullable Object value) {
        out.clear();
        write(value);
        byte[] bytes = new byte[out.position()];
        out.get(0, bytes);
        return bytes;
    }

    @Nullable
    Object unpack(byte[] bytes) {
        return read(ByteBuffer.wrap(bytes));
    }

    private void write(@Nullable Object value) {
        if (value instanceof CharSequence text) {
            writeText(text.toString());
        } else if (value instanceof Double number) {
            begin(Tag.DOUBLE, Double.BYTES).putDouble(number);
        } else if (value instanceof Integer number) {
            begin(Tag.INTEGER, Integer.BYTES).putInt(number);
        } else if (value instanceof Long number) {
            begin(Tag.LONG, Long.BYTES).putLong(number);
        } else if (value instanceof Boolean truth) {
            begin(truth ? Tag.TRUE : Tag.FALSE, 0);
        } else if (value instanceof Map<?, ?> fields) {
            begin(Tag.MAP, Integer.BYTES).putInt(fields.size());
            fields.forEach((name, inner) -> {
                writeText(name.toString());
                write(inner);
            });
        } else if (value instanceof List<?> items) {
            begin(Tag.LIST, Integer.BYTES).putInt(items.size());
            items.forEach(this::write);
        } else if (value instanceof long[] numbers) {
            begin(Tag.LONGS, Integer.BYTES + Long.BYTES * numbers.length).putInt(numbers.length);
            Arrays.stream(numbers).forEach(out::putLong);
        } else if (value == null) {
            begin(Tag.NULL, 0);
        } else {
            writeTyped(value);
        }
    }

    private void writeTyped(Object value) {
        if (value instanceof double[] numbers) {
            begin(Tag.DOUBLES, Integer.BYTES + Double.BYTES * numbers.length).putInt(numbers.length);
            Arrays.stream(numbers).forEach(out::putDouble);
        } else if (value instanceof LocalDate date) {
            begin(Tag.DATE, Long.BYTES).putLong(date.toEpochDay());
        } else if (value instanceof Optional<?> optional) {
            begin(Tag.OPTIONAL, 0);
            write(optional.orElse(null));
        } else if (value instanceof OptionalDouble optional) {
            begin(Tag.OPTIONAL_DOUBLE, Double.BYTES).putDouble(optional.orElse(Double.NaN));
        } else if (value instanceof Enum<?> constant) {
            if (!constants.contains(constant)) {
                constants.add(constant);
            }
            begin(Tag.CONSTANT, Integer.BYTES).putInt(constants.indexOf(constant));
        } else {
            int shape = shapeOf(value.getClass());
            begin(Tag.RECORD, Integer.BYTES).putInt(shape);
            write(shapes.get(shape).parts(value));
        }
    }

    private int shapeOf(Class<?> type) {
        for (int i = 0; i < shapes.size(); i++) {
            if (shapes.get(i).type().equals(type)) {
                return i;
            }
        }
        shapes.add(new RecordShape(type));
        return shapes.size() - 1;
    }

    private void writeText(String text) {
        Integer position = positions.get(text);
        if (position == null && words.size() < MOST_WORDS && text.length() <= LONGEST_WORD) {
            position = words.size();
            positions.put(text, position);
            words.add(text);
        }
        if (position != null) {
            begin(Tag.WORD, Short.BYTES).putShort(position.shortValue());
            return;
        }
        // UTF-8 would be shorter, but loses half of a surrogate pair.
        int bytes = Character.BYTES * text.length();
        begin(Tag.TEXT, Integer.BYTES + bytes)
                .putInt(text.length())
                .asCharBuffer()
                .put(text);
        out.position(out.position() + bytes);
    }

    /** Writes a tag, and makes room for so many bytes after it. */
    @SuppressWarnings("EnumOrdinal") // The bytes never outlive the process.
    private ByteBuffer begin(Tag tag, int bytes) {
        if (out.remaining() <= bytes) {
            out = ByteBuffer.allocate(2 * out.capacity() + bytes + 1).put(out.flip());
        }
        return out.put((byte) tag.ordinal());
    }

    private @Nullable Object read(ByteBuffer in) {
        return switch (TAGS[in.get()]) {
            case NULL -> null;
            case TRUE -> true;
            case FALSE -> false;
            case INTEGER -> in.getInt();
            case LONG -> in.getLong();
            case DOUBLE -> in.getDouble();
            case WORD -> words.get(in.getShort());
            case TEXT -> readText(in);
            case LONGS -> readLongs(in);
            case LIST -> readList(in);
            case MAP -> readMap(in);
            case DOUBLES -> readDoubles(in);
            case DATE -> LocalDate.ofEpochDay(in.getLong());
            case OPTIONAL -> Optional.ofNullable(read(in));
            case OPTIONAL_DOUBLE ->
                DoubleStream.of(in.getDouble())
                        .filter(number -> !Double.isNaN(number))
                        .findFirst();
            case CONSTANT -> constants.get(in.getInt());
            case RECORD -> shapes.get(in.getInt()).build((List<?>) Objects.requireNonNull(read(in)));
        };
    }

    private static String readText(ByteBuffer in) {
        char[] text = new char[in.getInt()];
        in.asCharBuffer().get(text);
        in.position(in.position() + Character.BYTES * text.length);
        return new String(text);
    }

    private static long[] readLongs(ByteBuffer in) {
        long[] numbers = new long[in.getInt()];
        Arrays.setAll(numbers, i -> in.getLong());
        return numbers;
    }

    private static double[] readDoubles(ByteBuffer in) {
        double[] numbers = new double[in.getInt()];
        Arrays.setAll(numbers, i -> in.getDouble());
        return numbers;
    }

    private List<@Nullable Object> readList(ByteBuffer in) {
        List<@Nullable Object> items = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            items.add(read(in));
        }
        return items;
    }

    private Map<String, @Nullable Object> readMap(ByteBuffer in) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            fields.put(String.valueOf(read(in)), read(in));
        }
        return fields;
    }
}
