package org.quantail.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.Spool;

/** The data of a page's tables and charts: JSON, compressed, in Base64. No user's text can break out of that. */
final class Payload {
    /** A grid's tests and scores are most of its results, and the page shows four of their digits. */
    private static final MathContext TEST_DIGITS = new MathContext(7);

    private Payload() {}

    /** Takes what each test and score is for, by id. */
    static byte[] of(ReportedRun run, Headlines findings, Fields meanings) throws IOException {
        ChartColumns columns = new ChartColumns();
        Charts charts = new Charts(run, columns);
        List<Map<String, @Nullable Object>> series = new Spool<>();
        run.resultsBySeries()
                .forEach((name, results) -> series.add(new Fields()
                        .put("name", name)
                        .put("finding", findings.of(name).fields())
                        .put("models", models(results, findings, charts))
                        .toMap()));
        return pack(new Fields()
                .put("command", run.command())
                .put("unit", run.unit())
                .put("ownUnit", run.ownUnit())
                .put("series", series)
                .put("verdicts", run.json().get("verdicts").value())
                .put("summary", run.json().get("summary").value())
                .put("portfolio", run.json().get("portfolio").value())
                .put("meanings", meanings)
                .put("columns", columns.encoded()));
    }

    private static List<Fields> models(List<JsonValue> results, Headlines findings, Charts charts) {
        return results.stream()
                .collect(Collectors.groupingBy(findings::label, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(model -> new Fields()
                        .put("label", model.getKey())
                        .put(
                                "results",
                                model.getValue().stream()
                                        .map(Payload::shortened)
                                        .toList())
                        .put("charts", charts.of(model.getValue().get(0))))
                .toList();
    }

    private static Fields shortened(JsonValue result) {
        Fields fields = new Fields();
        result.fields().forEach((name, field) -> {
            if (!name.equals("bundles")) {
                fields.put(name, name.equals("tests") || name.equals("scores") ? rounded(field) : field.value());
            }
        });
        return fields;
    }

    private static @Nullable Object rounded(JsonValue node) {
        if (node.value() instanceof Map<?, ?>) {
            Fields fields = new Fields();
            node.fields().forEach((name, field) -> fields.put(name, rounded(field)));
            return fields;
        }
        return node.value() instanceof Double number
                ? Double.valueOf(BigDecimal.valueOf(number).round(TEST_DIGITS).doubleValue())
                : node.value();
    }

    private static byte[] pack(Fields fields) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build()
                .createGenerator(new DeflaterOutputStream(bytes))) {
            write(json, new JsonValue(fields.toMap()));
        }
        return Base64.getEncoder().encode(bytes.toByteArray());
    }

    private static void write(JsonGenerator json, JsonValue node) throws IOException {
        if (node.value() instanceof long[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else if (node.value() instanceof List<?>) {
            json.writeStartArray();
            for (JsonValue item : node.items()) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (node.value() instanceof Map<?, ?>) {
            json.writeStartObject();
            for (Map.Entry<String, JsonValue> field : node.fields().entrySet()) {
                json.writeFieldName(field.getKey());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else {
            json.writeObject(node.value());
        }
    }
}
