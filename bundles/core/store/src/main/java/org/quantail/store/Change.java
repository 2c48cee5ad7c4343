package org.quantail.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonInput;
import org.quantail.support.text.Text;

/**
 * One way in which two runs differ.
 *
 * @param kind command, option, data, setting, plugin, bundle, java or numbers
 * @param name which one
 */
public record Change(String kind, String name, String was, String now) {
    private static final int DIGITS_SHOWN = 12;

    /** A value, which is compared whole and may be shown shorter. */
    private record Fact(String whole, String shown) {
        static Fact of(String text) {
            return new Fact(text, text);
        }

        static Fact digest(String description, String sha256) {
            return new Fact(
                    description + sha256,
                    description + ", SHA-256 " + sha256.substring(0, Math.min(DIGITS_SHOWN, sha256.length())));
        }
    }

    /** Returns the differences in what two runs depended on. */
    static List<Change> between(Manifest was, Manifest now) {
        return new Pair(was, now)
                .compare(
                        "command",
                        "",
                        run -> Map.of(
                                "",
                                Fact.of(run.words().name() + " "
                                        + String.join(" ", run.words().files()))))
                .compare("option", "not given", run -> options(run.words().options()))
                .compare("data", "not read", Change::data)
                .compare(
                        "setting",
                        "not used",
                        run -> run.json().object("settings").each((settings, key) -> Fact.of(settings.text(key))))
                .compare(
                        "plugin",
                        "not used",
                        run -> jars(run, "components", jar -> jar.text("kind") + " " + jar.text("id")))
                .compare("bundle", "not used", run -> jars(run, "bundles", jar -> jar.text("bundle")))
                .compare("java", "", run -> Map.of("", Fact.of(run.json().text("java"))))
                .changes;
    }

    /** Returns the differences in the files that two commands were told to write. */
    static List<Change> inFilesWritten(Manifest was, Manifest now) {
        return new Pair(was, now)
                .compare("option", "not given", run -> options(run.words().writes()))
                .changes;
    }

    private static final class Pair {
        final List<Change> changes = new ArrayList<>();
        private final Manifest was;
        private final Manifest now;

        Pair(Manifest was, Manifest now) {
            this.was = was;
            this.now = now;
        }

        Pair compare(String kind, String absent, Function<Manifest, Map<String, Fact>> facts) {
            Map<String, Fact> before = facts.apply(was);
            Map<String, Fact> after = facts.apply(now);
            Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .forEach(name -> {
                        Fact old = before.getOrDefault(name, Fact.of(absent));
                        Fact current = after.getOrDefault(name, Fact.of(absent));
                        if (!old.whole().equals(current.whole())) {
                            changes.add(new Change(kind, name, old.shown(), current.shown()));
                        }
                    });
            return this;
        }
    }

    private static Map<String, Fact> options(Map<String, List<String>> options) {
        Map<String, Fact> facts = new LinkedHashMap<>();
        options.forEach(
                (name, values) -> facts.put(name, Fact.of(values.isEmpty() ? "given" : String.join(",", values))));
        return facts;
    }

    private static Map<String, Fact> data(Manifest run) {
        Map<String, Fact> facts = new LinkedHashMap<>();
        run.data().forEach(data -> facts.put(data.file(), fact(data)));
        return facts;
    }

    private static Fact fact(Manifest.Data data) {
        return Fact.digest(Text.count(data.bytes(), "byte"), data.sha256());
    }

    static String shown(Manifest.Data data) {
        return fact(data).shown();
    }

    /** A run may use two versions of one plugin. */
    private static Map<String, Fact> jars(Manifest run, String field, Function<JsonInput, String> name) {
        Map<String, Fact> facts = new LinkedHashMap<>();
        for (JsonInput jar : run.json().objects(field)) {
            facts.merge(
                    name.apply(jar),
                    Fact.digest(
                            jar.text("bundle") + " " + jar.text("version"),
                            jar.find("sha256", String.class).orElse("unknown")),
                    (one, other) -> new Fact(one.whole() + other.whole(), one.shown() + " and " + other.shown()));
        }
        return facts;
    }

    String sentence() {
        return (kind + " " + name).strip() + ": was " + was + "; is now " + now + ".";
    }

    /** Returns it as the JSON has it. */
    public Fields fields() {
        return new Fields().put("kind", kind).put("name", name).put("was", was).put("now", now);
    }
}
