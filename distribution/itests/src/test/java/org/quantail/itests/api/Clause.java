package org.quantail.itests.api;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantail.itests.Places;

/** One package in the manifest of one of our bundles. */
record Clause(Path jar, String text) {
    private static final Pattern UP_TO_AN_UNQUOTED_COMMA = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");

    static List<Clause> all(String header) throws IOException {
        List<Clause> clauses = new ArrayList<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Places.HOME.resolve("bundles"), "quantail-*.jar")) {
            for (Path file : jars) {
                try (JarFile jar = new JarFile(file.toFile())) {
                    UP_TO_AN_UNQUOTED_COMMA
                            .matcher(Objects.toString(
                                    jar.getManifest().getMainAttributes().getValue(header), ""))
                            .results()
                            .forEach(clause -> clauses.add(new Clause(file, clause.group())));
                }
            }
        }
        return clauses;
    }

    String name() {
        return text.split(";")[0];
    }

    String version() {
        return quoted("version=");
    }

    boolean isInternal() {
        return text.contains(";x-internal:=true");
    }

    /** Returns the other packages that the public signatures of an exported one name. */
    List<String> uses() {
        return List.of(quoted("uses:=").split(","));
    }

    private String quoted(String key) {
        Matcher value = Pattern.compile(";" + key + "\"([^\"]*)\"").matcher(text);
        return value.find() ? value.group(1) : "";
    }
}
