package org.quantail.commands;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.catalog.Provider;

/** What a command found. To a script it is a list of results, each a map with the fields of the JSON. */
public final class Report extends AbstractList<Map<String, @Nullable Object>> {
    /** The cause of a command whose thread was interrupted. */
    public static final String CANCELLED = "cancelled.";

    private final List<Map<String, @Nullable Object>> results;
    private final Map<String, @Nullable Object> sections;
    private final List<String> warnings;
    private final List<Map<String, @Nullable Object>> components;
    private final Supplier<String> table;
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
        this.sections = sections.toMap();
        this.results = results.stream().map(Fields::toMap).toList();
        this.warnings = List.copyOf(warnings);
        this.components =
                components.stream().map(provider -> Fields.of(provider).toMap()).toList();
        this.table = table;
        this.exitCode = exitCode;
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
        return Stream.concat(Stream.of(sections), results.stream())
                .map(fields -> fields.get("error"))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .findFirst();
    }

    @Override
    public Map<String, @Nullable Object> get(int index) {
        return results.get(index);
    }

    @Override
    public int size() {
        return results.size();
    }

    /** Returns the results, in a list that a script may sort or filter. */
    public List<Map<String, @Nullable Object>> results() {
        return new ArrayList<>(results);
    }

    /** Returns the further fields of the JSON object, by name. */
    public Map<String, @Nullable Object> sections() {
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
        return table.get();
    }

    /** Returns one of the {@link ExitCode}s. */
    public int exitCode() {
        return exitCode;
    }
}
