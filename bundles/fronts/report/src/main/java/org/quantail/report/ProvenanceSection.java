package org.quantail.report;

import static org.quantail.report.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantail.support.text.Text;

/** The section that says what was run, on which data and with which code. */
final class ProvenanceSection {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

    private ProvenanceSection() {}

    static Html of(ReportedRun run) {
        JsonValue manifest = run.manifest();
        List<JsonValue> components = run.json().get("components").items();
        return tag(
                "section.provenance",
                tag("h2", "What was run"),
                tag("pre.command", commandLine(manifest)),
                tag(
                        "dl",
                        fact("Started", time(manifest.get("started"))),
                        fact("Finished", time(manifest.get("finished"))),
                        fact("Quantail", manifest.get("quantail").text()),
                        fact("Java", manifest.get("java").text()),
                        fact("Seed", manifest.get("seed").text()),
                        fact("Exit code", manifest.get("exit_code").text())),
                table(List.of("Data", "Bytes", "SHA-256"), manifest.get("data").items(), "file", "bytes", "sha256"),
                tag(
                        "details",
                        tag("summary", Text.count(components.size(), "plugin")),
                        table(
                                List.of("Kind", "Id", "Bundle", "Version", "Origin", "SHA-256"),
                                components,
                                "kind",
                                "id",
                                "bundle",
                                "version",
                                "origin",
                                "sha256")));
    }

    /** Returns a time in UTC to the second, as people write it. */
    static String time(JsonValue instant) {
        return instant.text().replaceFirst("T([\\d:]+)(\\.\\d+)?Z$", " $1 UTC");
    }

    private static String commandLine(JsonValue manifest) {
        List<String> words =
                new ArrayList<>(List.of("quantail", manifest.get("command").text()));
        manifest.get("files").items().forEach(file -> words.add(file.text()));
        manifest.get("options").fields().forEach((option, values) -> {
            if (values.items().isEmpty()) {
                words.add(option);
            }
            values.items().forEach(value -> words.addAll(List.of(option, value.text())));
        });
        return words.stream().map(ProvenanceSection::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static Html fact(String name, String value) {
        return value.isEmpty() ? Html.NONE : tag("div", tag("dt", name), tag("dd", value));
    }

    private static Html table(List<String> headings, List<JsonValue> rows, String... fields) {
        Stream<Html> lines = rows.stream()
                .map(row -> tag(
                        "tr",
                        Html.each(
                                "td",
                                Stream.of(fields)
                                        .map(row::get)
                                        .map(JsonValue::text)
                                        .toList())));
        return tag("table.digests", tag("thead", tag("tr", Html.each("th", headings))), tag("tbody", Html.join(lines)));
    }
}
