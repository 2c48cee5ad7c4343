package org.quantail.support.rows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;

/** A JSON object that Quantail stored. A field that is missing or of the wrong type is an error that names the file. */
public final class JsonInput {
    private final String file;
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    private JsonInput(String file, Map<?, ?> fields) {
        this.file = file;
        fields.forEach((name, value) -> values.put(name.toString(), value));
    }

    /** Parses a file's content. */
    public static JsonInput parse(String file, byte[] content) {
        return parse(file, new ByteArrayInputStream(content), ArrayList::new);
    }

    /** Parses content that may not fit in memory. Each list at its top level becomes a {@link Spool}. */
    public static JsonInput parseLarge(String file, InputStream content) {
        return parse(file, content, Spool::new);
    }

    private static JsonInput parse(String file, InputStream content, Supplier<List<@Nullable Object>> lists) {
        try (JsonParser json = new JsonFactory().createParser(content)) {
            if (json.nextToken() == JsonToken.START_OBJECT) {
                Map<String, @Nullable Object> fields = fields(json, lists);
                if (json.nextToken() == null) {
                    return new JsonInput(file, fields);
                }
            }
            throw new InputException(file + " is damaged, or is not Quantail's: it is not one JSON object.");
        } catch (IOException e) {
            String where = e instanceof JsonProcessingException fault && fault.getLocation() != null
                    ? " at line " + fault.getLocation().getLineNr()
                    : "";
            throw new InputException(file + " is damaged, or is not Quantail's: it is not JSON" + where + ".", e);
        }
    }

    /** {@code lists} makes the fields that are lists, and none that lie deeper. */
    private static Map<String, @Nullable Object> fields(JsonParser json, Supplier<List<@Nullable Object>> lists)
            throws IOException {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            fields.put(name, value(json, lists));
        }
        return fields;
    }

    private static @Nullable Object value(JsonParser json, Supplier<List<@Nullable Object>> list) throws IOException {
        if (json.isExpectedStartObjectToken()) {
            return fields(json, ArrayList::new);
        }
        if (json.isExpectedStartArrayToken()) {
            List<@Nullable Object> items = list.get();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json, ArrayList::new));
            }
            return items;
        }
        JsonToken token = json.currentToken();
        if (token.isNumeric()) {
            return json.getNumberValue();
        }
        return token.isBoolean() ? json.getBooleanValue() : token == JsonToken.VALUE_NULL ? null : json.getText();
    }

    /** Checks the fields {@code format} and {@code version}, and returns this. */
    public JsonInput require(String format, String description, int latest) {
        if (!format.equals(values.get("format"))) {
            throw new InputException(file + " is not " + description + ".");
        }
        long version = number("version").longValue();
        if (version < 1 || version > latest) {
            throw new InputException(file + " is of version " + version + ", and this Quantail reads up to " + latest
                    + ". Use the release that wrote it, or a later one.");
        }
        return this;
    }

    /** Returns a field, unless it is missing or null. */
    public <T> Optional<T> find(String name, Class<T> type) {
        return Optional.ofNullable(values.get(name)).map(value -> cast(name, value, type));
    }

    /** Returns a field that is text. */
    public String text(String name) {
        return cast(name, values.get(name), String.class);
    }

    /** Returns a field that is a number. */
    public Number number(String name) {
        return cast(name, values.get(name), Number.class);
    }

    /** Returns a field that is an object. */
    public JsonInput object(String name) {
        return nested(name, values.get(name));
    }

    /** Returns a field that is a list of texts or of numbers. */
    public <T> List<T> list(String name, Class<T> type) {
        List<?> items = cast(name, values.get(name), List.class);
        return items.stream().map(item -> cast(name, item, type)).toList();
    }

    /** Returns a field that is a list of objects. */
    public List<JsonInput> objects(String name) {
        return list(name, Object.class).stream().map(item -> nested(name, item)).toList();
    }

    /** Returns a field that is a list of objects, as maps that are made only when they are read. */
    public List<Map<String, @Nullable Object>> maps(String name) {
        List<?> items = cast(name, values.get(name), List.class);
        return Views.of(items.size(), index -> nested(name, items.get(index)).toMap());
    }

    /** Reads every field in the same way. */
    public <T> Map<String, T> each(BiFunction<JsonInput, String, T> reader) {
        Map<String, T> read = new LinkedHashMap<>();
        values.keySet().forEach(name -> read.put(name, reader.apply(this, name)));
        return read;
    }

    /** Returns the fields as maps, lists and plain values. */
    public Map<String, @Nullable Object> toMap() {
        return new LinkedHashMap<>(values);
    }

    /** Returns the error for a field whose value cannot be used. */
    public InputException damaged(String name) {
        return new InputException(file + " is damaged: the field " + name + " is missing or wrong.");
    }

    private JsonInput nested(String name, @Nullable Object value) {
        return new JsonInput(file, cast(name, value, Map.class));
    }

    private <T> T cast(String name, @Nullable Object value, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw damaged(name);
        }
        return type.cast(value);
    }
}
