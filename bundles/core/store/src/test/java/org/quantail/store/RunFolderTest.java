package org.quantail.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.catalog.Digests;
import org.quantail.service.host.CommandWords;
import org.quantail.support.rows.Fields;

class RunFolderTest {
    @TempDir
    Path path;

    private static Fields stage(RunFolder folder, String content, String... names) throws IOException {
        Fields manifest = Manifest.opening(new CommandWords(content, List.of(), Map.of(), Map.of()));
        folder.start(manifest);
        Map<String, String> outputs = new TreeMap<>();
        for (String name : names) {
            Files.writeString(folder.staged(name), content);
            outputs.put(name, Digests.sha256(content.getBytes(StandardCharsets.UTF_8)));
        }
        return manifest.put("outputs", outputs);
    }

    /** The last renames take too short a time for a random kill to find, so each state between them is laid out here. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theNextWriterCompletesARunThatWasKilledWhileMovingIntoPlace(int renames) throws IOException {
        RunFolder folder = new RunFolder(path);
        folder.commit(stage(folder, "old", "a.csv", "old.csv"));
        Fields manifest = stage(folder, "new", "a.csv", "b.csv");
        Files.write(folder.staged(Manifest.FILE), Manifest.bytes(manifest));
        Path[][] moves = {
            {path.resolve(Manifest.FILE), folder.staged("run.replaced")},
            {folder.staged("a.csv"), path.resolve("a.csv")},
            {folder.staged("b.csv"), path.resolve("b.csv")}
        };
        for (int i = 0; i < renames; i++) {
            Files.move(moves[i][0], moves[i][1], StandardCopyOption.REPLACE_EXISTING);
        }
        folder.dropDrafts();

        folder.publish();
        assertThat(StoredRun.open(path).manifest()).containsEntry("command", "new");
        assertThat(path.toFile().list()).containsExactlyInAnyOrder(Manifest.FILE, "a.csv", "b.csv");
    }
}
