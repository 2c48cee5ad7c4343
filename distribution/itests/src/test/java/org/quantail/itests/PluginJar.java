package org.quantail.itests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.itests.plugins.Ewma;
import org.quantail.itests.plugins.NightlyBacktest;

/** Builds a vendor's jar from the classes in the package {@code plugins}. */
public final class PluginJar {
    /** The symbolic name of the test model's bundle. */
    public static final String NAME = "com.acme.ewma";

    static final String API = "org.quantail.api;version=\"[1,2)\",org.quantail.api.model;version=\"[1,2)\"";

    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> entries = new TreeMap<>();

    private PluginJar(String name, String version) {
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        header("Bundle-ManifestVersion", "2")
                .header("Bundle-SymbolicName", name)
                .header("Bundle-Version", version);
    }

    /** Returns the model {@code ewma}, which works. */
    public static PluginJar ewma(String version, double lambda) throws IOException {
        return ewma(version, lambda, "none");
    }

    static PluginJar ewma(String version, double lambda, String fault) throws IOException {
        return new PluginJar(NAME, version)
                .offering(Ewma.class, RecursiveVolatility.class, "ewma")
                .entry("behaviour.txt", lambda + " " + fault);
    }

    static PluginJar library(String name, String version) {
        return new PluginJar(name, version)
                .header("Export-Package", name + ";version=" + version)
                .entry(name.replace('.', '/') + "/table.txt", version);
    }

    /** Returns a bundle with one immediate component. */
    static PluginJar program(Class<?> type, String imports) throws IOException {
        return new PluginJar("com.acme.program", "1.0.0")
                .holding(type)
                .header("Import-Package", imports)
                .header("Service-Component", "program.xml")
                .entry("program.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s" immediate="true">
                  <implementation class="%1$s"/>
                </scr:component>
                """.formatted(type.getName()));
    }

    /** Returns a bundle whose component has a reference to the risk service. */
    public static PluginJar caller() throws IOException {
        return program(NightlyBacktest.class, "org.quantail.api.service,org.quantail.api.result,org.quantail.api.risk")
                .entry("program.xml", """
    <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
      <implementation class="%1$s"/>
      <property name="vendor" value="acme"/>
      <service><provide interface="java.util.function.Function"/></service>
      <reference name="risk" field="risk" interface="org.quantail.api.service.RiskService"/>
    </scr:component>
    """.formatted(NightlyBacktest.class.getName()));
    }

    private PluginJar holding(Class<?> type) throws IOException {
        for (Class<?> member : type.getNestMembers()) {
            String file = member.getName().replace('.', '/') + ".class";
            try (InputStream bytes = type.getResourceAsStream("/" + file)) {
                entries.put(file, bytes.readAllBytes());
            }
        }
        return this;
    }

    PluginJar offering(Class<?> type, Class<?> spi, String id) throws IOException {
        return holding(type)
                .header("Import-Package", API)
                .header("Service-Component", "plugin.xml")
                .entry("plugin.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
                  <implementation class="%1$s"/>
                  <property name="plugin.id" value="%3$s"/>
                  <service><provide interface="%2$s"/></service>
                </scr:component>
                """.formatted(type.getName(), spi.getName(), id));
    }

    /** Sets a header, or removes it if the value is null. */
    PluginJar header(String name, String value) {
        manifest.getMainAttributes().compute(new Attributes.Name(name), (key, old) -> value);
        return this;
    }

    /** Replaces some text in the description of the plugin. */
    PluginJar describedWith(String text, String instead) {
        return entry(
                "plugin.xml", new String(entries.get("plugin.xml"), StandardCharsets.UTF_8).replace(text, instead));
    }

    private PluginJar entry(String name, String text) {
        entries.put(name, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Writes the jar, and returns its file. */
    public Path to(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return Files.write(file, bytes.toByteArray());
    }
}
