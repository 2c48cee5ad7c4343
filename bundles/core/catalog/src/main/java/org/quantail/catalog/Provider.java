package org.quantail.catalog;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A plugin as it is installed.
 *
 * @param kind its SPI
 * @param id what users type
 * @param bundle the symbolic name of its bundle
 * @param version the version of its bundle
 * @param origin how it came to be installed
 * @param digest gives the SHA-256 of its jar in hex, which is computed only when it is asked for
 */
public record Provider(
        Kind kind, String id, String bundle, String version, Origin origin, Supplier<Optional<String>> digest) {
    /** Where a plugin came from, in the order in which they serve an id. */
    public enum Origin {
        DEPLOYED,
        BUILT_IN,
        CHALLENGER;

        /** Returns the name in tables and JSON. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Returns {@code KIND:ID}, as lists of plugins have it. */
    public String key() {
        return kind.word() + ":" + id;
    }

    /** Tells whether what follows the @ in {@code garch@1.2} names a bundle: by version, or by 8 or more digits of SHA-256. */
    public static boolean matches(String pick, String version, Optional<String> sha256) {
        return (version + ".").startsWith(pick + ".")
                || (pick.length() >= 8
                        && sha256.filter(digits -> digits.startsWith(pick)).isPresent());
    }
}
