package org.quantail.features;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.support.rows.JsonInput;
import org.quantail.support.rows.JsonOutput;

/**
 * Writes the feature files that are shipped. An artifact id that ends in {@code *} becomes an entry for each plugin
 * bundle that it fits, with what that bundle offers.
 */
public final class FeatureWriter {
    private FeatureWriter() {}

    /** Completes the files in one folder from the jars on the class path, and writes them to another. */
    public static void main(String[] folders) throws IOException {
        List<PluginBundle> bundles = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar")) {
                PluginBundle.read(Path.of(entry)).ifPresent(bundles::add);
            }
        }
        Path target = Files.createDirectories(Path.of(folders[1]));
        try (Stream<Path> sources = Files.list(Path.of(folders[0]))) {
            for (Path source : sources.toList()) {
                JsonInput feature = JsonInput.parse(source.toString(), Files.readAllBytes(source));
                Map<String, @Nullable Object> whole = feature.toMap();
                whole.put(
                        "bundles",
                        feature.objects("bundles").stream()
                                .flatMap(entry -> expand(entry, bundles))
                                .toList());
                try (OutputStream out = Files.newOutputStream(target.resolve(source.getFileName()))) {
                    JsonOutput.write(whole, out);
                }
            }
        }
    }

    private static Stream<Map<String, @Nullable Object>> expand(JsonInput entry, List<PluginBundle> bundles) {
        String[] id = entry.text("id").split(":", -1);
        if (!id[1].endsWith("*")) {
            return Stream.of(entry.toMap());
        }
        return bundles.stream()
                .filter(bundle -> bundle.artifact().startsWith(id[1].replace("*", "")))
                .map(bundle -> {
                    Map<String, @Nullable Object> member = new LinkedHashMap<>();
                    member.put("id", String.join(":", id[0], bundle.artifact(), id[2]));
                    member.put("org.quantail.offers", bundle.name() + " " + String.join(" ", bundle.plugins()));
                    return member;
                });
    }
}
