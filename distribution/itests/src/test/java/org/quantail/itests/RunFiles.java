package org.quantail.itests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of kept runs. */
final class RunFiles {
    private RunFiles() {}

    static Path fixture(String name) {
        return Places.ROOT
                .resolve("distribution/itests/src/test/resources/formats")
                .resolve(name);
    }

    static String sha256(Path file) throws IOException {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the digest of each file in a folder that is not hidden. */
    static Map<String, String> digests(Path folder) throws IOException {
        Map<String, String> digests = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(file -> !file.getFileName().toString().startsWith("."))
                    .toList()) {
                digests.put(file.getFileName().toString(), sha256(file));
            }
        }
        return digests;
    }

    /** Returns those but for the manifest's, which has the time in it. */
    static Map<String, String> results(Path folder) throws IOException {
        Map<String, String> digests = digests(folder);
        digests.remove("manifest.json");
        return digests;
    }
}
