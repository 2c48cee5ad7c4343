package org.quantail.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftoversTest {
    @TempDir
    private Path folder;

    private Path made(String name, String... files) throws IOException {
        Path made = Files.createDirectory(folder.resolve(name));
        for (String file : files) {
            Files.createFile(made.resolve(file));
        }
        return made;
    }

    @Test
    void onlyWhatADeadProcessLeftIsRemoved() throws IOException {
        Path own = made("quantail-a1-1", Storage.LOCK);
        Path data = made("data", "prices.csv", Storage.LOCK);
        Files.createSymbolicLink(made("quantail-d1-1", Storage.LOCK, "cache").resolve("link"), data);
        made("quantail-d1-run7", "results.json");
        Files.createSymbolicLink(folder.resolve("quantail-d2-1"), data);
        // These tell nothing of their process: one is just being made, and one is an earlier release's.
        made("quantail-b1-1", "unlocked");
        made("quantail-1234567", "cache");
        new Leftovers(own, "quantail-a1-").run();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "quantail-a1-1", "data", "quantail-d2-1", "quantail-b1-1", "quantail-1234567");
        assertThat(data.toFile().list()).hasSize(2);
    }
}
