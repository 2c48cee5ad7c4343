package org.quantail.commands;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.catalog.Provider;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.Spool;
import org.quantail.support.rows.Views;

/**
 * What a command found. To a script it is a list of results, each a map with the fields of the JSON.
 *
 * <p>The results may be in a {@link Spool}. One that is taken from this list stays in memory, since a script may change
 * it. What only reads them uses {@link #view()}.
 */
public final class Report extends AbstractList<Map<String, @Nullable Object>> {
    /** The cause of a command whose thread was interrupted. */
    public static final String CANCELLED = "cancelled.";

    /** The cause of a command or function for which the heap was too small. */
    public static final String OUT_OF_MEMORY = "out of memory. Give Java more, as in QUANTAIL_OPTS=-Xmx8g.";

    private final List<Map<String, @Nullable Object>> results;
    private final Map<Integer, Map<String, @Nullable Object>> taken = new ConcurrentHashMap<>();
    private final Map<String, @Nullable Object> sections;
    private final List<String> warnings;
    private final List<Map<String, @Nullable Object>> components;
    private final Supplier<Stream<String>> table;
    private final int exitCode;

    /** Creates a report. The table is made only if it is shown. */
    public Report(
            List<Fields> results,
            Collection<String> warnings,
            List<Provider> components,
            Supplier<String> table,
            int exitCode) {
        this(results, new Fields(), warnings, components, table, exitCode);
    }

    /** Creates a report with sections: what it says of the results together, which the JSON has after them. */
    public Report(
            List<Fields> results,
            Fields sections,
            Collection<String> warnings,
            List<Provider> components,
            Supplier<String> table,
            int exitCode) {
        this(
                sections.toMap(),
                results.stream().map(Fields::toMap).toList(),
                warnings,
                components.stream().map(provider -> Fields.of(provider).toMap()).toList(),
                () -> Stream.of(table.get()),
                exitCode);
    }

    private Report(
            Map<String, @Nullable Object> sections,
            List<Map<String, @Nullable Object>> results,
            Collection<String> warnings,
            List<Map<String, @Nullable Object>> components,
            Supplier<Stream<String>> table,
            int exitCode) {
        this.sections = sections;
        this.results = results;
        this.warnings = List.copyOf(warnings);
        this.components = components;
        this.table = table;
        this.exitCode = exitCode;
    }

    /** Returns the report of a whole JSON object. It may not fit in memory: it is not copied, and the table comes in parts. */
    public static Report of(Map<String, @Nullable Object> json, Supplier<Stream<String>> table, int exitCode) {
        Map<String, @Nullable Object> sections = new LinkedHashMap<>(json);
        return new Report(
                sections,
                take(sections, "results"),
                take(sections, "warnings"),
                take(sections, "components"),
                table,
                exitCode);
    }

    @SuppressWarnings("unchecked") // Every command's JSON has these lists.
    private static <T> List<T> take(Map<String, @Nullable Object> json, String name) {
        return (List<T>) Objects.requireNonNull(json.remove(name));
    }

    /** Returns the report of a command that has printed all that it has to say. */
    public static Report empty(int exitCode) {
        return new Report(List.of(), List.of(), List.of(), () -> "", exitCode);
    }

    /** Returns the report of a command that failed as a whole, and has printed why. */
    public static Report failed(int exitCode, String cause) {
        return new Report(List.of(), new Fields().put("error", cause), List.of(), List.of(), () -> "", exitCode);
    }

    /** Returns why the command failed as a whole, or else why its first result that failed did. */
    public Optional<String> cause() {
        return Stream.concat(Stream.of(sections), view().stream())
                .map(fields -> fields.get("error"))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .findFirst();
    }

    @Override
    public Map<String, @Nullable Object> get(int index) {
        return taken.computeIfAbsent(index, results::get);
    }

    @Override
    public int size() {
        return results.size();
    }

    /** Returns the results, in a list that a script may sort or filter. */
    public List<Map<String, @Nullable Object>> results() {
        return new ArrayList<>(this);
    }

    /** Returns the results to be read, without bringing them all into memory. */
    public List<Map<String, @Nullable Object>> view() {
        return Views.of(size(), index -> Objects.requireNonNullElseGet(taken.get(index), () -> results.get(index)));
    }

    /** Returns the whole JSON object, likewise. */
    public Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> whole = new LinkedHashMap<>();
        whole.put("results", view());
        whole.putAll(sections);
        whole.put("warnings", warnings);
        whole.put("components", components);
        return whole;
    }

    /** Returns the further fields of the JSON object, by name. */
    public synchronized Map<String, @Nullable Object> sections() {
        // They stay in memory from here on, since a script may change them.
        sections.replaceAll((name, value) -> value instanceof Spool<?> items ? new ArrayList<>(items) : value);
        return new LinkedHashMap<>(sections);
    }

    /** Returns the warnings. */
    public List<String> warnings() {
        return new ArrayList<>(warnings);
    }

    /** Returns the plugins that were used. */
    public List<Map<String, @Nullable Object>> components() {
        return new ArrayList<>(components);
    }

    /** Returns the results as people read them. */
    public String table() {
        return table.get().collect(Collectors.joining());
    }

    /** Returns that text in parts, so that it need not fit in memory. */
    public Stream<String> tableParts() {
        return table.get();
    }

    /** Returns one of the {@link ExitCode}s. */
    public int exitCode() {
        return exitCode;
    }
}
