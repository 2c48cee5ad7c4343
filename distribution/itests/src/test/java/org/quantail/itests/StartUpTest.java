package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What shortens start-up must lose nothing. */
class StartUpTest {
    @TempDir
    private Path folder;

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
