package org.quantail.features;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import org.quantail.catalog.DeclaredPlugins;

/**
 * A bundle that offers plugins, as its component descriptions tell.
 *
 * @param name its symbolic name
 * @param plugins {@code KIND:ID} for each plugin, in order
 */
record PluginBundle(String name, List<String> plugins) {
    /** Reads a jar, and returns nothing if it offers no plugin. */
    static Optional<PluginBundle> read(Path file) throws IOException {
        String name;
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            name = jar.getManifest() == null
                    ? null
                    : jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
        }
        return name == null || !name.startsWith("org.quantail.")
                ? Optional.empty()
                : Optional.of(new PluginBundle(name, DeclaredPlugins.of(file)))
                        .filter(bundle -> !bundle.plugins().isEmpty());
    }

    /** Returns the id in Maven from which the build made the symbolic name. */
    String artifact() {
        return name.substring("org.".length()).replace('.', '-');
    }
}
