package org.quantail.deployer.swap;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.osgi.framework.Constants;
import org.quantail.catalog.DeclaredPlugins;

/** What can be told of a jar without running any of it. */
final class Jars {
    private Jars() {}

    /** A jar's index is at its end, so one that is still being copied does not open. */
    static boolean opens(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return jar.size() > 0;
        } catch (IOException e) {
            return false;
        }
    }

    static void requireBundle(Path file) throws Refusal {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Set<String> names = new HashSet<>();
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!names.add(entry.getName()) || checksum(jar, entry) != entry.getCrc()) {
                    throw new Refusal(
                            "its entry " + entry.getName() + " is damaged or repeated. Build or copy the jar again.");
                }
                if (entry.getName().startsWith("org/quantail/api/")) {
                    throw new Refusal(
                            "it carries its own copy of Quantail's API, whose types would not be the running ones. Import the API; do not embed it.");
                }
            }
            Manifest manifest = jar.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new Refusal(
                        "it is not an OSGi bundle: its manifest has no Bundle-SymbolicName. Build it with bnd, as the project of new-plugin does.");
            }
            if (manifest.getMainAttributes().getValue(Constants.FRAGMENT_HOST) != null) {
                throw new Refusal(
                        "it is a fragment, which would change another bundle. Build it as a bundle of its own.");
            }
        } catch (IOException e) {
            throw new Refusal("it is truncated, or not a jar (" + e.getMessage() + "). Copy it again.", e);
        }
    }

    /** Returns {@code KIND:ID} for each plugin that a jar describes, unless it cannot be read. */
    static Optional<List<String>> plugins(Path file) {
        try {
            return Optional.of(DeclaredPlugins.of(file));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static long checksum(JarFile jar, JarEntry entry) throws IOException {
        try (CheckedInputStream content = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
            content.transferTo(OutputStream.nullOutputStream());
            return content.getChecksum().getValue();
        }
    }
}
