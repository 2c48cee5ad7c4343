package org.quantail.shell;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.catalog.Suggestions;
import org.quantail.commands.Report;
import org.quantail.shell.rows.Comparison;
import org.quantail.shell.rows.Grouping;
import org.quantail.shell.rows.Merging;
import org.quantail.shell.rows.Pivoting;
import org.quantail.shell.rows.Rounding;
import org.quantail.shell.rows.RowTable;
import org.quantail.shell.rows.Rows;
import org.quantail.support.files.AtomicFiles;
import org.quantail.support.files.FileErrors;
import org.quantail.support.rows.CsvOutput;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonOutput;

/** The functions that filter, sort, reshape and write results. */
final class RowVerbs {
    static final List<Verb> ALL = List.of(
            new Verb(
                    "where ROWS FIELD eq|ne|lt|le|gt|ge|in|has VALUE",
                    "The rows that pass. A { block } may be the test.",
                    RowVerbs::where),
            new Verb(
                    "sortby ROWS FIELD...",
                    "The rows in order; downwards for -FIELD.",
                    call -> call.rows().sortedBy(call.words())),
            new Verb("first ROWS [N]", "The first N rows, or the first one.", RowVerbs::first),
            new Verb(
                    "pick ROWS [NAME=]FIELD...",
                    "The rows with only those fields.",
                    call -> call.rows().pick(call.words())),
            new Verb(
                    "with ROWS NAME VALUE",
                    "The rows with one more field. A { block } may compute it.",
                    RowVerbs::with),
            new Verb(
                    "merge ROWS OTHERS FIELD...",
                    "The rows with the fields of the others that match.",
                    call -> Merging.merge(call.rows(), Rows.of(call.value()), call.words())),
            new Verb(
                    "group ROWS FIELD... NAME=FUNCTION:FIELD...",
                    "A row a group, with count, sum, mean, median, min or max.",
                    call -> Grouping.group(call.rows(), call.words())),
            new Verb(
                    "pivot ROWS ACROSS VALUE FIELD...",
                    "A row a group, with its VALUE under a column for each ACROSS.",
                    call -> Pivoting.pivot(call.rows(), call.text(), call.text(), call.words())),
            new Verb(
                    "round ROWS PLACES FIELD...",
                    "The rows with so many decimals in those fields.",
                    call -> Rounding.round(call.rows(), call.wholeNumber("PLACES"), call.words())),
            new Verb("collect LIST { block }", "The rows that the block gives for all the items.", RowVerbs::collect),
            new Verb(
                    "count LIST",
                    "The number of rows or items.",
                    call -> call.list().size()),
            new Verb(
                    "field ROW FIELD",
                    "A value of one row.",
                    call -> only(call.rows()).values(call.text()).get(0)),
            new Verb(
                    "values ROWS FIELD",
                    "A list of each row's value.",
                    call -> call.rows().values(call.text())),
            new Verb(
                    "flags ROW FIELD...",
                    "--FIELD VALUE for each that has a value, for the next command.",
                    RowVerbs::flags),
            new Verb("section RESULTS NAME", "Another part of a command's JSON, such as warnings.", RowVerbs::section),
            new Verb("table ROWS", "Prints a table.", RowVerbs::table),
            new Verb(
                    "csv ROWS [FILE]",
                    "Prints CSV, or writes it whole or not at all.",
                    call -> write(call, (rows, out) -> CsvOutput.write(rows, rows.columns(), out))),
            new Verb("json ROWS [FILE]", "The same, as JSON.", call -> write(call, RowVerbs::json)));

    private interface Format {
        void write(Rows rows, OutputStream out) throws IOException;
    }

    private RowVerbs() {}

    private static Rows where(VerbCall call) throws Exception {
        Rows rows = call.rows();
        if (call.blockIsNext()) {
            Rows held = rows.held();
            List<@Nullable Object> answers = call.map(held);
            if (!answers.stream().allMatch(Boolean.class::isInstance)) {
                throw call.misuse("the block must give true or false, as the function is does.");
            }
            return held.keep(i -> Boolean.TRUE.equals(answers.get(i)));
        }
        List<@Nullable Object> values = rows.values(call.text());
        Comparison comparison = Comparison.parse(call.text());
        Object wanted = call.value();
        return rows.keep(i -> comparison.holds(values.get(i), wanted));
    }

    private static Rows first(VerbCall call) throws IOException {
        Rows rows = call.rows();
        int count = call.hasMore() ? call.wholeNumber("N") : 1;
        return rows.keep(i -> i < count);
    }

    private static Rows with(VerbCall call) throws Exception {
        Rows rows = call.rows();
        String name = call.text();
        if (call.blockIsNext()) {
            Rows held = rows.held();
            return held.with(name, call.map(held));
        }
        return rows.with(name, new ArrayList<>(Collections.nCopies(rows.size(), call.value())));
    }

    private static Rows collect(VerbCall call) throws Exception {
        return Rows.of(call.map(call.list()).stream().filter(Objects::nonNull).toList());
    }

    private static @Nullable Object section(VerbCall call) throws IOException {
        if (!(call.subject() instanceof Report report)) {
            throw call.misuse("it needs a command's own results, before any other function has had them.");
        }
        Map<String, @Nullable Object> sections = report.sections();
        sections.put("warnings", report.warnings());
        sections.put("components", report.components());
        String name = call.text();
        if (!sections.containsKey(name)) {
            throw Suggestions.unknown("section", name, sections.keySet());
        }
        Object part = sections.get(name);
        return part instanceof List<?> items && items.stream().allMatch(Map.class::isInstance) ? Rows.of(part) : part;
    }

    private static Rows only(Rows rows) {
        if (rows.size() != 1) {
            throw new InputException(
                    "it needs one row, but there are " + rows.size() + ". Choose one with where or first.");
        }
        return rows;
    }

    private static List<String> flags(VerbCall call) throws IOException {
        List<String> flags = new ArrayList<>();
        only(call.rows()).pick(call.words()).get(0).forEach((name, value) -> {
            if (value != null && !value.toString().isEmpty()) {
                flags.addAll(List.of("--" + name, value.toString()));
            }
        });
        return flags;
    }

    private static void json(Rows rows, OutputStream out) throws IOException {
        JsonOutput.write(new Fields().put("results", rows), out);
    }

    private static @Nullable Object table(VerbCall call) throws IOException {
        Rows rows = call.rows();
        return print(call, RowTable.of(rows).getBytes(StandardCharsets.UTF_8));
    }

    private static @Nullable Object write(VerbCall call, Format format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        format.write(call.rows(), bytes);
        if (!call.hasMore()) {
            return print(call, bytes.toByteArray());
        }
        String name = call.text();
        call.end();
        Path file = call.console().resolve(name);
        try {
            AtomicFiles.write(file, bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(name + " cannot be written: " + FileErrors.explain(file, e), e);
        }
        return null;
    }

    private static @Nullable Object print(VerbCall call, byte[] text) {
        call.end();
        PrintStream out = call.console().out();
        out.writeBytes(text);
        if (out.checkError()) {
            throw new UncheckedIOException(
                    "the rows could not all be written. Is the disk full, or the pipe closed?", new IOException());
        }
        return null;
    }
}
