package org.quantail.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quantail.support.rows.Views;

/** A value in a run's JSON. What is missing reads as empty, since releases and commands differ in their fields. */
record Node(@Nullable Object value) {
    Node get(String name) {
        return new Node(value instanceof Map<?, ?> map ? map.get(name) : null);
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

    List<Node> items() {
        return value instanceof List<?> list ? Views.of(list.size(), i -> new Node(list.get(i))) : List.of();
    }

    Map<String, Node> fields() {
        Map<String, Node> fields = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, field) -> fields.put(name.toString(), new Node(field)));
        }
        return fields;
    }
}
