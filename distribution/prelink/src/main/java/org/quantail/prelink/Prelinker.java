package org.quantail.prelink;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * Does at build time the linking that Java would repeat at each start.
 *
 * <p>Java generates code for each lambda, and for a record's {@code equals} and {@code hashCode}, at their first use. It
 * cannot store that code for a bundle's class loader, but it can store ordinary classes.
 */
public final class Prelinker {
    private static final String OURS = "org/quantail/";
    private static final String CLASS = ".class";

    private Prelinker() {}

    /** Writes each of our bundles on the class path, prelinked, to the folder that the argument names. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            if (Files.isRegularFile(jar) && isOurBundle(jar)) {
                prelink(jar, folder.resolve(jar.getFileName()));
            }
        }
    }

    private static boolean isOurBundle(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return jar.getManifest() != null
                    && "Quantail".equals(jar.getManifest().getMainAttributes().getValue("Bundle-Vendor"));
        }
    }

    /** The same jar always gives the same bytes, because a bundle's digest identifies its code. */
    static void prelink(Path source, Path target) throws IOException {
        try (ZipFile in = new ZipFile(source.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            Map<String, byte[]> entries = new LinkedHashMap<>();
            for (ZipEntry entry : Collections.list(in.entries())) {
                entries.put(entry.getName(), in.getInputStream(entry).readAllBytes());
            }
            Descriptions.join(entries);
            expandClasses(entries);
            LocalDateTime time = in.getEntry(JarFile.MANIFEST_NAME).getTimeLocal();
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                store(out, entry.getKey(), entry.getValue(), time);
            }
        }
    }

    /** Changes our classes among the entries of a jar. Those of an embedded library stay as they are. */
    private static void expandClasses(Map<String, byte[]> entries) {
        Map<String, ClassNode> classes = new LinkedHashMap<>();
        entries.forEach((name, content) -> {
            if (name.startsWith(OURS) && name.endsWith(CLASS)) {
                ClassNode type = new ClassNode();
                new ClassReader(content).accept(type, 0);
                RecordMethods.expand(type);
                classes.put(type.name, type);
            }
        });
        Lambdas.expand(classes);
        classes.forEach((name, type) -> {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            entries.put(name + CLASS, writer.toByteArray());
        });
    }

    /** Our classes are not compressed, which makes them quicker to load. */
    private static void store(ZipOutputStream out, String name, byte[] content, LocalDateTime time) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(time);
        if (name.startsWith(OURS)) {
            CRC32 checksum = new CRC32();
            checksum.update(content);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(content.length);
            entry.setCrc(checksum.getValue());
        }
        out.putNextEntry(entry);
        out.write(content);
    }
}
