package org.quantail.deployer.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustStoreTest {
    private static final String PASSWORD = "only-for-tests";

    @TempDir
    private static Path folder;

    private static void tool(String name, String arguments) throws Exception {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", name).toString(), "-J-XX:TieredStopAtLevel=1"));
        words.addAll(List.of((arguments + " -storepass " + PASSWORD).split(" ")));
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
    }

    @BeforeAll
    static void sign() throws Exception {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("signed.jar")))) {
            jar.putNextEntry(new JarEntry("model.txt"));
        }
        for (String signer : List.of("acme", "bank")) {
            tool("keytool", "-genkeypair -keyalg EC -alias %1$s -dname CN=%1$s -keystore %1$s.p12".formatted(signer));
        }
        tool("jarsigner", "signed.jar acme -keystore acme.p12");
        tool("jarsigner", "signed.jar bank -keystore bank.p12 -signedjar countersigned.jar");
    }

    private static TrustStore trusting(String signer) {
        return new TrustStore(Optional.of(folder.resolve(signer + ".p12")), Optional.of(PASSWORD));
    }

    @Test
    void oneTrustedSignatureIsEnough() throws Refusal {
        trusting("acme").check(folder.resolve("signed.jar"));
        trusting("bank").check(folder.resolve("countersigned.jar"));
        assertThatThrownBy(() -> trusting("bank").check(folder.resolve("signed.jar")))
                .hasMessageContaining("signed by CN=acme");
    }

    @Test
    void nothingMayBeAddedUnderTheNameOfASignature() throws IOException {
        for (String names : List.of(
                "NOTES.RSA",
                "NOTES.DSA",
                "NOTES.EC",
                "NOTES.SF",
                "NOTES.SF NOTES.RSA",
                "ACME.RSA",
                "notes.rsa",
                "SIG-NOTES")) {
            Path jar = Files.copy(
                    folder.resolve("signed.jar"), folder.resolve("added.jar"), StandardCopyOption.REPLACE_EXISTING);
            try (FileSystem zip = FileSystems.newFileSystem(jar)) {
                for (String name : names.split(" ")) {
                    Files.writeString(zip.getPath("META-INF", name), "a note");
                }
            }
            assertThatThrownBy(() -> trusting("acme").check(jar), names).hasMessageContaining("not wholly signed");
        }
    }
}
