package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What shortens start-up must lose nothing. */
class StartUpTest {
    @TempDir
    private Path folder;

    /** The build writes the classes of lambdas itself, and some are on paths that no other test takes. */
    @Test
    void everyClassOfOurBundlesPassesJavasVerifier() throws Exception {
        List<Path> bundles;
        try (Stream<Path> files = Files.list(Places.HOME.resolve("bundles"))) {
            bundles = files.toList();
        }
        List<Path> path = new ArrayList<>(bundles);
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .forEach(entry -> path.add(Path.of(entry)));
        List<URL> urls = new ArrayList<>();
        for (Path entry : path) {
            urls.add(entry.toUri().toURL());
        }
        List<String> names = new ArrayList<>();
        for (Path bundle : bundles) {
            try (JarFile jar = new JarFile(bundle.toFile(), false)) {
                jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith("org/quantail/") && name.endsWith(".class"))
                        .forEach(name -> names.add(name.replace(".class", "").replace('/', '.')));
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            // Reflecting on a class makes Java verify it.
            assertThat(names)
                    .isNotEmpty()
                    .allSatisfy(name -> loader.loadClass(name).getDeclaredConstructors());
        }
    }

    @Test
    void aRiskCommandLeavesOutTheShellUnlessSomethingIsDeployed() throws Exception {
        Map<String, String> environment = Map.of(
                "QUANTAIL_CONF", Embedded.conf(folder).toString(), "QUANTAIL_OPTS", "-Xlog:class+load:file=loaded.txt");
        Path launcher = Places.HOME.resolve("bin/quantail");
        Object[] command = {launcher, "describe", Places.SAMPLE, "--tests", "none"};
        Output alone = Processes.run(folder, environment, command).succeeded();
        assertThat(folder.resolve("loaded.txt")).content().doesNotContain("felix.gogo.runtime");

        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version", "1.0",
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", "com.example.terminal",
                        "Bundle-Version", "1.0.0",
                        "Export-Package", "com.example.terminal",
                        "Import-Package", "org.jline.terminal,org.apache.felix.service.command")
                .forEach(manifest.getMainAttributes()::putValue);
        Path jar = folder.resolve("terminal.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        Processes.run(folder, environment, launcher, "deploy", jar).succeeded();
        assertThat(Processes.run(folder, environment, command)).isEqualTo(alone);
        assertThat(folder.resolve("loaded.txt")).content().contains("felix.gogo.runtime");
    }
}
