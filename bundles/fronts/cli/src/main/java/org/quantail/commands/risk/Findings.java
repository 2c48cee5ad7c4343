package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.catalog.Provider;
import org.quantail.catalog.Resolved;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.Spool;
import org.quantail.support.text.Text;

/** The results, warnings and failures of a command, which together decide its exit code. */
final class Findings {
    private final Invocation invocation;
    private final List<Map<String, @Nullable Object>> results = new Spool<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> failures = new LinkedHashSet<>();
    private final List<Throwable> causes = new ArrayList<>();
    private final Fields sections = new Fields();
    private boolean onlyInputFailed = true;
    private int successes;
    private String footnote = "";

    Findings(Invocation invocation) {
        this.invocation = invocation;
        warnings.addAll(invocation.lease().notices());
    }

    /** Adds a result, which must be whole: a later change to it is not seen. */
    void add(Fields result) {
        results.add(result.toMap());
        successes++;
    }

    /** Adds a result, with the exact bundles that made it. */
    void add(Fields result, Combination cell) {
        Fields bundles = new Fields();
        cell.plugins().stream()
                .map(Resolved::provider)
                .forEach(provider -> bundles.put(
                        provider.kind().word(),
                        new Fields()
                                .put("bundle", provider.bundle())
                                .put("version", provider.version())
                                .put("sha256", provider.digest().get())));
        add(result.put("bundles", bundles));
    }

    /** Sets a field of the JSON object that stands beside the results. */
    void section(String name, Object value) {
        sections.put(name, value);
    }

    /** Sets a paragraph to follow the table. */
    void footnote(String paragraph) {
        footnote = "\n" + paragraph;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Adds a result that has an error in place of its numbers. */
    void fail(Fields result, String message, Throwable cause) {
        results.add(result.put("error", message).toMap());
        note(message, cause);
    }

    /** Records a failure that leaves the rest of its result standing. */
    void failPartly(String message, Throwable cause) {
        warn(message);
        note(message, cause);
    }

    private void note(String failure, Throwable cause) {
        if (failures.add(failure)) {
            onlyInputFailed &= cause instanceof InputException;
            // A stack trace is large, and only --debug shows more than the first.
            if (causes.isEmpty() || invocation.debug()) {
                causes.add(cause);
            }
        }
    }

    /** When nothing could be done and the input is to blame, there is no report: only the error. */
    Report report(Supplier<String> table) {
        return reportInParts(() -> Stream.of(table.get()));
    }

    /** Returns the same, for a table that may not fit in memory. */
    Report reportInParts(Supplier<Stream<String>> table) {
        if (successes == 0 && !failures.isEmpty() && onlyInputFailed) {
            String more =
                    failures.size() > 2 ? " (" + Text.count(failures.size() - 2, "more result") + " failed too.)" : "";
            throw new InputException(
                    failures.stream().limit(2).collect(Collectors.joining("\n")) + more, causes.get(0));
        }
        if (invocation.debug()) {
            causes.forEach(cause -> cause.printStackTrace(invocation.console().err()));
        }
        int exitCode = failures.isEmpty() ? ExitCode.DONE : successes == 0 ? ExitCode.FAILED : ExitCode.PARTLY_FAILED;
        List<Provider> used = invocation.lease().used();
        return new Report(
                sections,
                results,
                warnings,
                used,
                () -> successes == 0
                        ? Stream.empty()
                        : Stream.concat(table.get(), Stream.of(footnote + deployed(used))),
                exitCode);
    }

    /** A deployed plugin may stand in for a built-in one of the same id, so a table says which were used. */
    private static String deployed(List<Provider> used) {
        String lines = used.stream()
                .filter(provider -> provider.origin() != Provider.Origin.BUILT_IN)
                .map(provider -> Text.paragraph("The " + provider.kind().word() + " " + provider.id() + " is from "
                        + provider.bundle() + " " + provider.version() + ", SHA-256 "
                        + provider.digest().get().orElse("").substring(0, 12) + "."))
                .collect(Collectors.joining());
        return lines.isEmpty() ? "" : "\n" + lines;
    }
}
