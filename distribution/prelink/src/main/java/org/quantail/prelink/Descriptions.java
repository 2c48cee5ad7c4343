package org.quantail.prelink;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Joins the descriptions of a bundle's components. For each file, the runtime searches the jar and builds a parser. */
final class Descriptions {
    private static final String HEADER = "Service-Component";
    private static final String JOINED = "OSGI-INF/components.xml";

    private Descriptions() {}

    /** Changes the entries of one jar, which are by name. */
    static void join(Map<String, byte[]> entries) throws IOException {
        Manifest manifest = new Manifest(new ByteArrayInputStream(entries.get(JarFile.MANIFEST_NAME)));
        String files = manifest.getMainAttributes().getValue(HEADER);
        if (files == null || !files.contains(",")) {
            return;
        }
        StringBuilder joined = new StringBuilder("<components>");
        for (String file : files.split(",", -1)) {
            byte[] description = Objects.requireNonNull(entries.remove(file.strip()), file);
            joined.append(new String(description, StandardCharsets.UTF_8).replaceFirst("^<\\?xml.*?\\?>", ""));
        }
        entries.put(JOINED, joined.append("</components>\n").toString().getBytes(StandardCharsets.UTF_8));
        manifest.getMainAttributes().putValue(HEADER, JOINED);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        manifest.write(written);
        entries.put(JarFile.MANIFEST_NAME, written.toByteArray());
    }
}
