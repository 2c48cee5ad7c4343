package org.quantail.deployer.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The rules of succession, the ledger's format, and the names that users give to what is in it. */
class LedgerTest {
    private final Ledger ledger = new Ledger();
    private final Succession unused = new Succession(deployment -> List.of());

    static Deployment build(char digit, String name, String version, String file) {
        return new Deployment(String.valueOf(digit).repeat(64), name, version, false, Set.of(), file);
    }

    private DeploymentLookup lookup() {
        return new DeploymentLookup(ledger, (one, id) -> id.equals("model"), (one, id) -> id.equals("former"));
    }

    @Test
    void aCommandReplacesEveryVersionButTwoFilesStandSideBySide() {
        Deployment one = build('1', "acme", "1.0.0", "one.jar");
        Deployment two = build('2', "acme", "2.0.0", "two.jar");
        Deployment rebuilt = build('3', "acme", "2.0.0", "rebuilt.jar");
        Deployment commanded = build('4', "acme", "0.5.0", "");
        List.of(one, two, rebuilt).forEach(next -> unused.succeed(ledger, next));
        assertThat(ledger.active).containsExactly(one, rebuilt);
        unused.succeed(ledger, commanded);
        assertThat(ledger.active).containsExactly(commanded);
        assertThat(lookup().lastChange(Optional.empty()).before())
                .containsExactly(one.withoutFile(), rebuilt.withoutFile());
    }

    @Test
    void aChallengerReplacesOnlyAChallengerUntilItIsPromoted() {
        Deployment champion = build('1', "acme", "1.0.0", "");
        Deployment second = build('3', "acme", "3.0.0", "");
        List.of(champion, build('2', "acme", "2.0.0", "").as(true), second.as(true))
                .forEach(next -> unused.succeed(ledger, next));
        assertThat(ledger.active).containsExactly(champion, second.as(true));
        unused.succeed(ledger, second);
        assertThat(ledger.active).containsExactly(second);
    }

    @Test
    void aLibraryStaysWhileItIsUsed() {
        Deployment library = build('1', "maths", "1.0.0", "maths.jar");
        Deployment next = build('2', "maths", "2.0.0", "maths.jar");
        Succession used = new Succession(one -> one.version().equals("1.0.0") ? List.of("acme") : List.of());
        used.succeed(ledger, library);
        used.succeed(ledger, next);
        assertThat(ledger.active).containsExactly(library.withoutFile(), next);
        assertThatThrownBy(() -> used.requireUnused(List.of(library))).hasMessageContaining("in use by acme");
    }

    @Test
    void tenChangesOfEachBundleCanBeUndone() {
        Deployment other = build('f', "other", "1.0.0", "");
        unused.succeed(ledger, other);
        "0123456789ab".chars().forEach(digit -> unused.succeed(ledger, build((char) digit, "acme", "1.0.0", "")));
        assertThat(ledger.needed()).hasSize(12).doesNotContain("0".repeat(64)).contains("1".repeat(64));
        assertThat(lookup().lastChange(Optional.of("other")).before()).isEmpty();
    }

    @Test
    void aNameMustMeanOneBundle() {
        Deployment acme = build('1', "acme", "1.2.0", "a.jar");
        ledger.active.addAll(List.of(acme, build('2', "other", "1.0.0", "")));
        for (String name : List.of("acme", "a.jar", "acme@1.2", "model@11111111")) {
            assertThat(lookup().find(name)).containsExactly(acme);
        }
        assertThatThrownBy(() -> lookup().find("model")).hasMessageContaining("offered by acme and other");
        assertThatThrownBy(() -> lookup().find("acme@1.20")).hasMessageContaining("unknown deployed bundle");
    }

    @Test
    void itReadsBackWhateverAFileIsCalledAndNoLostLineGoesUnseen() throws IOException {
        String file = "mod\u00e8le = 2 #.jar";
        unused.succeed(ledger, build('1', "acme", "1.0.0", ""));
        unused.succeed(ledger, new Deployment("2".repeat(64), "acme", "2.0.0", true, Set.of("3".repeat(64)), file));
        ledger.files.put(file, new Ledger.FileOutcome("4".repeat(64), "it is\ntruncated.", "ab12"));
        ledger.plugins.putAll(Map.of("1".repeat(64), List.of("dist:t", "model:garch"), "2".repeat(64), List.of()));
        String text = LedgerFormat.write(ledger);
        assertThat(LedgerFormat.read(text)).usingRecursiveComparison().isEqualTo(ledger);
        assertThat(text.lines().filter(line -> !line.startsWith("#") && !line.startsWith("plugins.")))
                .hasSizeGreaterThan(6)
                .allSatisfy(line -> assertThatThrownBy(() -> LedgerFormat.read(text.replace(line + "\n", "")))
                        .isInstanceOf(IOException.class));
    }
}
