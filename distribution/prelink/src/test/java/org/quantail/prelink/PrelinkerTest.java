package org.quantail.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.w3c.dom.NodeList;

class PrelinkerTest {
    private static final String NAMESPACE = "http://www.osgi.org/xmlns/scr/v1.3.0";

    @TempDir
    private static Path folder;

    private static Path plain;
    private static Path prelinked;

    @BeforeAll
    static void prelinkTheSpecimens() throws IOException, URISyntaxException {
        plain = folder.resolve("plain.jar");
        prelinked = folder.resolve("prelinked.jar");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Service-Component", "OSGI-INF/b.xml,OSGI-INF/a.xml");
        Path compiled = Path.of(Specimens.class.getResource("Specimens.class").toURI());
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plain), manifest);
                DirectoryStream<Path> classes = Files.newDirectoryStream(compiled.getParent(), "Specimens*")) {
            for (Path file : classes) {
                jar.putNextEntry(new JarEntry("org/quantail/prelink/" + file.getFileName()));
                Files.copy(file, jar);
            }
            for (String name : List.of("a", "b")) {
                jar.putNextEntry(new JarEntry("OSGI-INF/" + name + ".xml"));
                jar.write("<?xml version=\"1.0\"?>\n<scr:component xmlns:scr=\"%s\">%sé</scr:component>"
                        .formatted(NAMESPACE, name)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        Prelinker.prelink(plain, prelinked);
    }

    @Test
    void lambdasAndRecordsGiveWhatJavasOwnDo() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {prelinked.toUri().toURL()}, null)) {
            Supplier<?> specimens = (Supplier<?>)
                    loader.loadClass(Specimens.class.getName()).getConstructor().newInstance();
            assertThat(specimens.get()).isEqualTo(new Specimens().get());
        }
    }

    @Test
    void onlyWhatIsRareIsLeftToLink() throws IOException {
        List<String> left = new ArrayList<>();
        try (JarFile jar = new JarFile(prelinked.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    ClassNode type = new ClassNode();
                    new ClassReader(jar.getInputStream(entry)).accept(type, 0);
                    type.methods.forEach(method -> method.instructions.forEach(instruction -> {
                        if (instruction instanceof InvokeDynamicInsnNode site) {
                            left.add(site.bsm.getName() + " " + site.name);
                        }
                    }));
                }
            }
        }
        assertThat(left).containsOnly("altMetafactory get", "bootstrap toString");
    }

    @Test
    void componentsAreInOneFileAndKeepTheirOrder() throws Exception {
        try (JarFile jar = new JarFile(prelinked.toFile())) {
            String file = jar.getManifest().getMainAttributes().getValue("Service-Component");
            NodeList components = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(jar.getInputStream(jar.getEntry(file)))
                    .getElementsByTagNameNS(NAMESPACE, "component");
            assertThat(components.getLength()).isEqualTo(2);
            assertThat(components.item(0).getTextContent()).isEqualTo("bé");
        }
    }

    @Test
    void theSameJarGivesTheSameBytesInAnyTimeZone() throws IOException {
        TimeZone own = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
            Prelinker.prelink(plain, folder.resolve("again.jar"));
        } finally {
            TimeZone.setDefault(own);
        }
        assertThat(folder.resolve("again.jar")).hasSameBinaryContentAs(prelinked);
    }
}
