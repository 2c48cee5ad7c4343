package org.quantail.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quantail.support.rows.Views;

/** A value in a run's JSON. What is missing reads as empty, since releases and commands differ in their fields. */
record JsonValue(@Nullable Object value) {
    JsonValue get(String name) {
        return new JsonValue(value instanceof Map<?, ?> map ? map.get(name) : null);
    }

    boolean exists() {
        return value != null;
    }

    boolean isTrue() {
        return Boolean.TRUE.equals(value);
    }

    String text() {
        return Objects.toString(value, "");
    }

    double number() {
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    List<JsonValue> items() {
        return value instanceof List<?> list ? Views.of(list.size(), i -> new JsonValue(list.get(i))) : List.of();
    }

    Map<String, JsonValue> fields() {
        Map<String, JsonValue> fields = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, field) -> fields.put(name.toString(), new JsonValue(field)));
        }
        return fields;
    }
}
