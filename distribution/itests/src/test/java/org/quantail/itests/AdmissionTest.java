package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quantail.api.model.Distribution;
import org.quantail.itests.plugins.Heavy;

/** A bad jar is kept out with its cause, and the version before it goes on serving. */
class AdmissionTest extends DeployFixture {
    private static final String PASSWORD = "only-for-tests";

    private void assertKeptOut(Path jar, String... causes) {
        Output output = quantail.run("deploy {}", jar);
        assertThat(output.exitCode()).as(output.err()).isEqualTo(2);
        assertThat(output.err()).contains(jar + " is kept out").contains(causes).hasLineCount(1);
        assertServes("ewma", 0.9);
    }

    @Test
    void eachFaultIsNamed() throws Exception {
        restart("deploy.timeout = 10");
        deploy(PluginJar.ewma("1.0.0", 0.9), "").succeeded();
        Path jar = folder.resolve("next.jar");
        byte[] whole = Files.readAllBytes(PluginJar.ewma("2.0.0", 0.8).to(jar));
        assertKeptOut(Files.write(jar, Arrays.copyOf(whole, whole.length / 2)), "truncated");
        assertKeptOut(folder.resolve("missing.jar"), "no such file");
        assertKeptOut(
                PluginJar.ewma("2.0.0", 0.8).header("Bundle-SymbolicName", null).to(jar), "not an OSGi bundle");
        assertKeptOut(
                PluginJar.ewma("2.0.0", 0.8).header("Service-Component", null).to(jar), "offers no plugin");
        assertKeptOut(
                PluginJar.ewma("2.0.0", 0.8).describedWith("plugin.id", "other").to(jar), "offers no plugin");
        assertKeptOut(
                PluginJar.ewma("2.0.0", 0.8)
                        .describedWith("model.RecursiveVolatility", "Plugin")
                        .to(jar),
                "offers no plugin");
        assertKeptOut(
                PluginJar.ewma("2.0.0", 0.8)
                        .header("Import-Package", PluginJar.API.replace("[1,2)", "[2,3)"))
                        .to(jar),
                "another version of Quantail's API",
                "in version 2.0.0 up to but not including 3.0.0",
                "this release has 1.");
        assertKeptOut(
                PluginJar.ewma("2.0.0", 0.8)
                        .header("Import-Package", PluginJar.API + ",com.acme.maths")
                        .to(jar),
                "needs the package com.acme.maths, which no installed bundle exports");
        assertKeptOut(
                PluginJar.ewma("2.0.0", 0.8)
                        .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                        .to(jar),
                "built for Java 99");
        assertKeptOut(
                PluginJar.ewma("2.0.0", 0.8, "throws on activation").to(jar), "threw on activation", "no licence key");
        assertKeptOut(
                PluginJar.ewma("2.0.0", 0.8, "looks ahead").to(jar),
                "the model ewma fails the check \"no look-ahead\"",
                "the prediction for day 300 is");
        assertKeptOut(
                PluginJar.ewma("2.0.0", 0.8)
                        .offering(Heavy.class, Distribution.class, "heavy")
                        .to(jar),
                "the density integrates to 1",
                "is 1.25000000");
        assertKeptOut(PluginJar.ewma("2.0.0", 0.8, "hangs").to(jar), "did not finish within 10 s");
        Embedded.eventually("only the first version is loaded", () -> copiesLoaded() == 1);
    }

    @Test
    void verifyListsEveryCheckAndDeploysNothing() throws Exception {
        restart();
        assertThat(quantail.run("verify {}", PluginJar.ewma("1.0.0", 0.9).to(folder.resolve("good.jar")))
                        .succeeded()
                        .out())
                .contains("passes all");
        Output bad = quantail.run(
                "verify {} --format json",
                PluginJar.ewma("1.0.0", 0.9, "looks ahead").to(folder.resolve("bad.jar")));
        assertThat(bad.exitCode()).isEqualTo(2);
        assertThat(bad.results())
                .extracting(row -> row.get("check").asText() + " " + row.get("passed"))
                .contains("no look-ahead false", "calls from two threads agree true");
        assertThat(quantail.run(
                                "verify {} --format json",
                                PluginJar.ewma("1.0.0", 0.9, "reads too far").to(folder.resolve("slip.jar")))
                        .out())
                .containsPattern("out of bounds for length \\d+ \\(at Ewma\\.java:\\d+\\)");
        assertThat(quantail.run("components model").out()).doesNotContain("ewma");
        assertThat(folder.resolve("deploy")).isEmptyDirectory();
    }

    @Test
    void aJarThatImportsAnInternalPackageServesWithAWarning() throws Exception {
        restart();
        PluginJar promised =
                PluginJar.ewma("1.0.0", 0.9).header("Import-Package", PluginJar.API + ",org.quantail.toolkit.filters");
        assertThat(deploy(promised, "").succeeded().err()).isEmpty();
        Path jar = PluginJar.ewma("2.0.0", 0.8)
                .header("Import-Package", PluginJar.API + ",org.quantail.engine.optimise")
                .to(folder.resolve("next.jar"));
        assertThat(List.of(quantail.run("verify {}", jar), quantail.run("deploy {}", jar), quantail.run("deployments")))
                .allSatisfy(output -> assertThat(output.succeeded().err())
                        .contains("com.acme.ewma imports Quantail's internal org.quantail.engine.optimise, so"));
        assertServes("ewma", 0.8);
    }

    private void tool(String name, String arguments) throws Exception {
        Processes.run(
                        folder,
                        Map.of(),
                        Stream.concat(
                                        Stream.of(Path.of(System.getProperty("java.home"), "bin", name)),
                                        Arrays.stream((arguments + " -storepass " + PASSWORD).split(" ")))
                                .toArray())
                .succeeded();
    }

    private Path signed(PluginJar jar, String name, String signer) throws Exception {
        Path file = jar.to(folder.resolve(name));
        tool("jarsigner", name + " " + signer + " -keystore " + signer + ".p12");
        return file;
    }

    /** Returns a copy with one entry written, or removed if the text is null. */
    private Path altered(Path jar, String entry, String text) throws IOException {
        Path copy = Files.copy(jar, folder.resolve("altered.jar"), StandardCopyOption.REPLACE_EXISTING);
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.deleteIfExists(zip.getPath(entry));
            if (text != null) {
                Files.writeString(zip.getPath(entry), text);
            }
        }
        return copy;
    }

    @Test
    void underATrustStoreOnlyWhollySignedJarsRun() throws Exception {
        for (String signer : List.of("acme", "stranger")) {
            tool(
                    "keytool",
                    "-genkeypair -keyalg EC -alias " + signer + " -dname CN=" + signer + " -keystore " + signer
                            + ".p12");
        }
        tool("keytool", "-exportcert -rfc -alias acme -keystore acme.p12 -file trusted.pem");
        restart();
        deploy(PluginJar.ewma("0.9.0", 0.85), "").succeeded();

        restart("trust.store = ../trusted.pem");
        assertThat(quantail.run("components").err())
                .contains("com.acme.ewma 0.9.0 is deployed but not in use, because it is not signed");
        quantail.run("deploy {}", signed(PluginJar.ewma("1.0.0", 0.9), "first.jar", "acme"))
                .succeeded();
        Path next = signed(PluginJar.ewma("2.0.0", 0.77), "next.jar", "acme");
        assertKeptOut(PluginJar.ewma("2.0.0", 0.77).to(folder.resolve("unsigned.jar")), "it is not signed");
        assertKeptOut(signed(PluginJar.ewma("2.0.0", 0.77), "foreign.jar", "stranger"), "signed by CN=stranger");
        assertKeptOut(altered(next, "behaviour.txt", "0.77 other"), "altered after it was signed", "behaviour.txt");
        assertKeptOut(altered(next, "extra.txt", "more"), "not wholly signed", "extra.txt");
        assertKeptOut(altered(next, "META-INF/NOTES.RSA", "more"), "not wholly signed", "NOTES.RSA");
        assertKeptOut(altered(next, "plugin.xml", null), "plugin.xml was removed");
        assertThat(quantail.run("verify {}", folder.resolve("unsigned.jar")).err())
                .contains("it is not signed");
        assertThat(quantail.run("rollback").err()).contains("0.9.0 cannot come back");
        assertServes("ewma", 0.9);
        assertThat(System.getProperty("ewma.ran.0.77")).isNull();

        byte[] trusted = Files.readAllBytes(folder.resolve("trusted.pem"));
        tool("keytool", "-exportcert -rfc -alias stranger -keystore stranger.p12 -file trusted.pem");
        Embedded.eventually(
                "it is withdrawn", () -> quantail.run(RUN + "ewma").err().contains("signed by CN=acme, whose"));
        Embedded.eventually("it is unloaded", () -> copiesLoaded() == 0);
        Files.write(folder.resolve("trusted.pem"), trusted);
        Embedded.eventually("it serves again", () -> serves("ewma", 0.9));

        restart("trust.store = ../acme.p12", "trust.password = " + PASSWORD);
        quantail.run("deploy {}", next).succeeded();
        assertThat(System.getProperty("ewma.ran.0.77")).isNotNull();

        // A jar that is still trusted goes with a library that is not.
        tool("keytool", "-exportcert -rfc -alias stranger -keystore stranger.p12 -file both.pem");
        Files.write(folder.resolve("both.pem"), trusted, StandardOpenOption.APPEND);
        restart("trust.store = ../both.pem");
        quantail.run(
                        "deploy {} {}",
                        signed(PluginJar.library("com.acme.maths", "1.0.0"), "maths.jar", "stranger"),
                        signed(
                                PluginJar.ewma("3.0.0", 0.6)
                                        .header("Import-Package", PluginJar.API + ",com.acme.maths"),
                                "user.jar",
                                "acme"))
                .succeeded();
        assertServes("ewma", 0.6);
        Files.write(folder.resolve("both.pem"), trusted);
        Embedded.eventually(
                "it is withdrawn",
                () -> quantail.run(RUN + "ewma").err().contains("a library that it was checked with"));

        restart("trust.store = missing.pem");
        assertThat(quantail.run(RUN + "ewma").err()).contains("the model ewma cannot be used", "nothing may load");
    }
}
