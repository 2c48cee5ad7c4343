package org.quantail.support.rows;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.result.Specification;
import org.quantail.api.result.Tally;
import org.quantail.api.risk.Level;
import org.quantail.catalog.Provider;
import org.quantail.support.text.Text;

/** A JSON object under construction. A number that is not finite becomes null. */
public final class Fields {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    /** Returns the fields that identify a plugin. */
    public static Fields of(Provider provider) {
        return new Fields()
                .put("kind", provider.kind().word())
                .put("id", provider.id())
                .put("bundle", provider.bundle())
                .put("version", provider.version())
                .put("sha256", provider.digest().get())
                .put("origin", provider.origin().word());
    }

    /** Returns the fields of some tests, by id. */
    public static Fields of(Map<String, TestResult> tests) {
        Fields all = new Fields();
        tests.forEach((id, result) -> {
            Fields fields = new Fields()
                    .put("statistic", result.statistic())
                    .put("p_value", result.pValue())
                    .put("rejected", result.reason().isPresent() ? null : result.rejected());
            result.details().forEach(fields::put);
            result.reason().ifPresent(reason -> fields.put("reason", reason));
            all.put(id, fields);
        });
        return all;
    }

    /** Returns the fields that open every result. */
    public static Fields of(String series, Specification model) {
        Fields fields = new Fields()
                .put("series", series)
                .put("mean", model.mean())
                .put("model", model.model())
                .put("dist", model.distribution())
                .put("method", model.method());
        model.correlation().ifPresent(name -> fields.put("correlation", name));
        return fields;
    }

    /** Returns the fields that name a member of a combination. */
    public static Fields ofMember(Specification model) {
        Fields fields = new Fields().put("label", model.label());
        fields.values.putAll(of("", model).values);
        fields.values.remove("series");
        return fields;
    }

    /** Adds the fields that say what a forecast is of. */
    public Fields at(Level level, int horizon) {
        return put("alpha", level.alpha()).put("side", Text.side(level.side())).put("horizon", horizon);
    }

    /** Sets a field to text, a number, a boolean, a date, other fields, a list of those, or an optional one of those. */
    public Fields put(String name, @Nullable Object value) {
        values.put(name, plain(value));
        return this;
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Double number) {
            // Adding zero turns -0.0 into 0.0.
            return Double.isFinite(number) ? Double.valueOf(number + 0.0) : null;
        }
        if (value instanceof OptionalDouble optional) {
            return plain(optional.orElse(Double.NaN));
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        }
        if (value instanceof Tally tally) {
            return plain(new Fields()
                    .put("count", tally.passed())
                    .put("of", tally.of())
                    .put("share", tally.share()));
        }
        if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null));
        }
        if (value instanceof List<?> list && !(list instanceof Spool)) {
            return list.stream().map(Fields::plain).collect(Collectors.toCollection(ArrayList::new));
        }
        if (value instanceof Fields fields) {
            return fields.toMap();
        }
        return value instanceof LocalDate date ? date.toString() : value;
    }

    /** Returns the fields in the order they were set. */
    public Map<String, @Nullable Object> toMap() {
        return new LinkedHashMap<>(values);
    }
}
