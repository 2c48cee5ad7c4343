package org.quantail.deployer.swap;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerStoreTest {
    @TempDir
    private Path folder;

    private LedgerStore store(boolean keepsAll) {
        return new LedgerStore(folder.resolve("deploy"), folder.resolve("staging"), () -> keepsAll);
    }

    /** Makes a jar the only one that the ledger has ever known. */
    private String admit(LedgerStore store, String content) throws Exception {
        String sha256 = store.stage(Files.writeString(folder.resolve("any.jar"), content));
        Ledger ledger = new Ledger();
        ledger.active.add(new Deployment(sha256, "acme", "1.0.0", false, Set.of(), ""));
        return store.locked(() -> {
            store.write(ledger);
            return sha256;
        });
    }

    @Test
    void aJarGoesWhenNothingNeedsItUnlessItWasKeptForGood() throws Exception {
        String forgotten = admit(store(false), "one");
        String before = admit(store(false), "two");
        String during = admit(store(true), "three");
        String last = admit(store(false), "four");
        assertThat(store(false).jar(forgotten)).doesNotExist();
        assertThat(store(false).jar(before)).hasContent("two");
        assertThat(store(false).jar(during)).hasContent("three");
        assertThat(store(false).read().needed()).containsExactly(last);
    }

    @Test
    void aRefusalThatCannotBeRecordedIsToldFromOneThatWas() throws Exception {
        // Not even root can write to Java's own image.
        Path readOnly = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");
        Ledger ledger = new Ledger();
        ledger.files.put("bad.jar", new Ledger.FileOutcome("1".repeat(64), "it is not signed.", "0"));
        ledger.files.put("good.jar", new Ledger.FileOutcome("2".repeat(64), "", "-"));
        assertThat(new LedgerStore(readOnly, folder, () -> false).refusedHereOnly(ledger))
                .containsExactly(readOnly.resolve("bad.jar"));
        assertThat(store(false).refusedHereOnly(ledger)).isEmpty();
    }
}
