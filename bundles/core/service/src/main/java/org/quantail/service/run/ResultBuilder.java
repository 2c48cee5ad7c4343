package org.quantail.service.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.result.Failure;
import org.quantail.api.result.Specification;
import org.quantail.api.result.Unit;
import org.quantail.api.result.UsedPlugin;
import org.quantail.api.service.RunListener;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.catalog.Resolved;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.Spool;
import org.quantail.support.text.Text;

/** Gathers a run's rows of JSON, its warnings and its failures. */
public final class ResultBuilder {
    /** Stands in the row of a series that failed before any model was tried. */
    public static final Specification NO_MODEL = new Specification(
            "", Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    private final Lease lease;
    private final RunListener listener;
    private final Unit unit;
    private final boolean namesUnit;
    private final List<Map<String, @Nullable Object>> rows = new Spool<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Failure> failures = new LinkedHashMap<>();
    private final Fields sections = new Fields();
    private @Nullable Throwable firstCause;
    private boolean onlyInputFailed = true;
    private boolean anySuccess;

    /** What every kind of result has. */
    public record Common(
            Map<String, @Nullable Object> json,
            List<String> warnings,
            List<Failure> failures,
            List<UsedPlugin> plugins,
            Unit unit) {}

    private record Failed(Optional<String> series, String message) implements Failure {
        @Override
        public String toString() {
            return message;
        }
    }

    /** Rows name their unit if the request {@code chose} one that is not percent, so that a kept run without one replays alike. */
    ResultBuilder(Lease lease, RunListener listener, Unit unit, boolean chose) {
        this.unit = unit;
        this.namesUnit = chose && unit != Unit.PERCENT;
        this.lease = lease;
        this.listener = listener;
        warnings.addAll(lease.notices());
    }

    /** Adds a row, which must be whole: a later change to it is not seen. */
    public void add(Fields row) {
        rows.add((namesUnit ? row.put("unit", unit.name().toLowerCase(Locale.ROOT)) : row).toMap());
        anySuccess = true;
    }

    /** Adds a row, with the exact bundles that made it. */
    public void add(Fields row, List<Resolved<?>> plugins) {
        Fields bundles = new Fields();
        plugins.stream()
                .map(Resolved::provider)
                .forEach(provider -> bundles.put(
                        provider.kind().word(),
                        new Fields()
                                .put("bundle", provider.bundle())
                                .put("version", provider.version())
                                .put("sha256", provider.digest().get())));
        add(row.put("bundles", bundles));
    }

    /** Sets a field of the JSON object that stands beside the rows. */
    public void section(String name, Object value) {
        sections.put(name, value);
    }

    /** Adds a warning, unless it is there. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Adds a row that has an error in place of its numbers. */
    public void fail(Fields row, String message, Throwable cause) {
        rows.add(row.put("error", message).toMap());
        note(new Failed(Optional.ofNullable(row.toMap().get("series")).map(Object::toString), message), cause);
    }

    /** Adds the row of a series that cannot be used. {@code source} names it in the message. */
    public void refuse(String series, String source, InputException cause) {
        fail(Fields.of(series, NO_MODEL), source + ": " + cause.getMessage(), cause);
    }

    /** Records a failure that leaves the rest of its row standing. */
    public void failPartly(String message, Throwable cause) {
        warn(message);
        note(new Failed(Optional.empty(), message), cause);
    }

    private void note(Failure failure, Throwable cause) {
        if (failures.putIfAbsent(failure.message(), failure) == null) {
            onlyInputFailed &= cause instanceof InputException;
            firstCause = Objects.requireNonNullElse(firstCause, cause);
            listener.failure(failure.message(), cause);
        }
    }

    /**
     * Returns what was gathered.
     *
     * @throws InputException if nothing could be done, and the input is to blame
     */
    public Common finish() {
        if (!anySuccess && firstCause != null && onlyInputFailed) {
            String more =
                    failures.size() > 2 ? " (" + Text.count(failures.size() - 2, "more result") + " failed too.)" : "";
            throw new InputException(
                    failures.keySet().stream().limit(2).collect(Collectors.joining("\n")) + more, firstCause);
        }
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("results", rows);
        json.putAll(sections.toMap());
        json.put("warnings", List.copyOf(warnings));
        json.put(
                "components",
                lease.used().stream()
                        .map(provider -> Fields.of(provider).toMap())
                        .toList());
        return new Common(
                Collections.unmodifiableMap(json),
                List.copyOf(warnings),
                List.copyOf(failures.values()),
                lease.used().stream().map(ResultBuilder::used).toList(),
                unit);
    }

    private static UsedPlugin used(Provider provider) {
        return new UsedPlugin(
                provider.kind().word(),
                provider.id(),
                provider.bundle(),
                provider.version(),
                provider.digest().get(),
                provider.origin() == Provider.Origin.BUILT_IN);
    }
}
