package org.quantail.itests.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quantail.itests.Places;

/** Each promised package against the signature files of all its versions. A committed file is never changed. */
class ApiBaselineTest {
    private static final Path BASELINES = Places.ROOT.resolve("distribution/itests/src/test/resources/api");

    /** Returns every package that one of our bundles exports without marking it internal. */
    private static List<Clause> promised() throws IOException {
        return Clause.all("Export-Package").stream()
                .filter(export -> !export.isInternal())
                .toList();
    }

    @Test
    void nothingThatWasReleasedIsBroken() throws Exception {
        List<Clause> promised = promised();
        try (Stream<Path> files = Files.list(BASELINES)) {
            assertThat(files.toList()).isNotEmpty().allSatisfy(file -> {
                String name = file.getFileName().toString().split("-")[0];
                Clause now = promised.stream()
                        .filter(exported -> exported.name().equals(name))
                        .findFirst()
                        .orElseThrow();
                assertThat(now.version()).startsWith("1.");
                assertThat(Signatures.breaks(Files.readAllLines(file), Signatures.of(now.jar(), name)))
                        .as("against %s", file.getFileName())
                        .isEmpty();
            });
        }
    }

    @Test
    void everyAdditionHasANewVersionAndItsOwnFile() throws Exception {
        Path proposals = Files.createDirectories(Places.ROOT.resolve("distribution/itests/target/api"));
        assertThat(promised()).allSatisfy(exported -> {
            String name = exported.name() + "-" + exported.version() + ".txt";
            Path current = Files.write(proposals.resolve(name), Signatures.of(exported.jar(), exported.name()));
            assertThat(BASELINES.resolve(name))
                    .as("Raise the package's minor @Version, run again, and commit the new file from %s", proposals)
                    .hasSameTextualContentAs(current);
        });
    }

    /** An SPI as it was released. */
    public interface Before {
        /** The SPI. */
        interface Spi {
            int kept();

            default int dropped() {
                return 0;
            }
        }
    }

    /** The same SPI after some changes. */
    public interface After {
        /** The SPI. */
        interface Spi {
            int kept();

            int demanded();

            default int offered() {
                return 0;
            }
        }
    }

    @Test
    void aRemovedMethodAndANewAbstractOneAreBreaksButADefaultIsNot() {
        assertThat(Signatures.breaks(Signatures.of(Before.Spi.class, false), Signatures.of(After.Spi.class, false)))
                .containsExactly("removed: Spi :: public int dropped()", "added: Spi :: must implement demanded()");
    }
}
