package org.quantail.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlockLogTest {
    private static final byte[] CONTENT = {1, 2, 3, 4};

    @TempDir
    Path folder;

    /** Whatever byte the log is cut at, or is wrong in, the records before it stand and the log can grow again. */
    @Test
    void endsAtTheFirstRecordThatIsNotWhole() throws IOException {
        Path file = folder.resolve("log");
        try (BlockLog log = new BlockLog(file)) {
            for (long key = 0; key < 3; key++) {
                log.append(key, CONTENT);
            }
        }
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 1;
            byte[] cut = Arrays.copyOf(whole, at);
            for (byte[] damaged : new byte[][] {cut, flipped}) {
                int intact = at / (whole.length / 3);
                try (BlockLog log = new BlockLog(Files.write(file, damaged))) {
                    assertThat(log.found()).isEqualTo(intact);
                    assertThat(log.read(intact)).isEmpty();
                    log.append(9, CONTENT);
                }
                try (BlockLog log = new BlockLog(file)) {
                    assertThat(log.found()).isEqualTo(intact + 1);
                    assertThat(log.read(9)).contains(CONTENT);
                }
            }
        }
    }
}
