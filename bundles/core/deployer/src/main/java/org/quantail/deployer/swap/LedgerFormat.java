package org.quantail.deployer.swap;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The ledger as a properties file. Format 1 has these keys, with N and M counted from 1:
 *
 * <pre>
 * active.N            SHA256 NAME VERSION serving|challenger LIBRARIES FILE
 * history.N           NAME
 * history.N.M         a deployment, as above
 * file.FILE           SHA256 GROUNDS REFUSAL
 * count               the number of the keys above
 * plugins.SHA256      KIND:ID for each plugin of a jar. It may be missing, and a reader may pass over it
 * </pre>
 *
 * LIBRARIES is their SHA-256s between commas, or a hyphen for none.
 */
final class LedgerFormat {
    private static final String FORMAT = "1";
    private static final String FILE = "file.";
    private static final String PLUGINS = "plugins.";

    private LedgerFormat() {}

    static String write(Ledger ledger) throws IOException {
        Properties properties = new Properties();
        put(properties, "active.", ledger.active);
        for (int i = 0; i < ledger.history.size(); i++) {
            properties.setProperty("history." + (i + 1), ledger.history.get(i).name());
            put(properties, "history." + (i + 1) + ".", ledger.history.get(i).before());
        }
        ledger.files.forEach((file, verdict) -> properties.setProperty(
                FILE + file, String.join(" ", verdict.sha256(), verdict.grounds(), verdict.refusal())));
        properties.setProperty("count", String.valueOf(properties.size()));
        for (String sha256 : ledger.needed()) {
            Optional.ofNullable(ledger.plugins.get(sha256))
                    .ifPresent(plugins -> properties.setProperty(PLUGINS + sha256, String.join(" ", plugins)));
        }
        properties.setProperty("format", FORMAT);
        StringWriter text = new StringWriter();
        properties.store(text, null);
        return text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining(
                        "\n", "# Written by Quantail. Change it with deploy, undeploy and rollback.\n", "\n"));
    }

    private static void put(Properties properties, String prefix, List<Deployment> deployments) {
        for (int i = 0; i < deployments.size(); i++) {
            Deployment one = deployments.get(i);
            properties.setProperty(
                    prefix + (i + 1),
                    String.join(
                            " ",
                            one.sha256(),
                            one.name(),
                            one.version(),
                            one.challenger() ? "challenger" : "serving",
                            one.libraries().isEmpty() ? "-" : String.join(",", new TreeSet<>(one.libraries())),
                            one.file()));
        }
    }

    static Ledger read(String text) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(text));
        String format = properties.getProperty("format");
        if (format != null && !FORMAT.equals(format)) {
            throw new IOException("it has format " + format + ", and this release reads format " + FORMAT);
        }
        Ledger ledger = new Ledger();
        ledger.active.addAll(deployments(properties, "active."));
        int count = ledger.active.size();
        for (int i = 1; properties.containsKey("history." + i); i++) {
            List<Deployment> before = deployments(properties, "history." + i + ".");
            ledger.history.add(new Ledger.Change(properties.getProperty("history." + i), before));
            count += 1 + before.size();
        }
        for (String key : properties.stringPropertyNames()) {
            if (key.startsWith(FILE)) {
                String[] fields = fields(properties, key, 3);
                ledger.files.put(key.substring(FILE.length()), new Ledger.FileOutcome(fields[0], fields[2], fields[1]));
            } else if (key.startsWith(PLUGINS)) {
                String plugins = properties.getProperty(key);
                ledger.plugins.put(
                        key.substring(PLUGINS.length()),
                        plugins.isEmpty() ? List.of() : List.of(plugins.split(" ", -1)));
            }
        }
        if (format == null || !String.valueOf(count + ledger.files.size()).equals(properties.getProperty("count"))) {
            throw new IOException("some of its lines are missing");
        }
        return ledger;
    }

    private static List<Deployment> deployments(Properties properties, String prefix) throws IOException {
        List<Deployment> deployments = new ArrayList<>();
        for (int i = 1; properties.containsKey(prefix + i); i++) {
            String[] fields = fields(properties, prefix + i, 6);
            Set<String> libraries = fields[4].equals("-") ? Set.of() : Set.copyOf(List.of(fields[4].split(",", -1)));
            deployments.add(new Deployment(
                    fields[0], fields[1], fields[2], fields[3].equals("challenger"), libraries, fields[5]));
        }
        return deployments;
    }

    /** The last field may be empty, or hold spaces. */
    private static String[] fields(Properties properties, String key, int count) throws IOException {
        String[] fields = properties.getProperty(key).split(" ", count);
        if (fields.length < count - 1 || !fields[0].matches("[0-9a-f]{64}")) {
            throw new IOException("its line " + key + " is damaged");
        }
        return fields.length == count
                ? fields
                : Stream.concat(Arrays.stream(fields), Stream.of("")).toArray(String[]::new);
    }
}
