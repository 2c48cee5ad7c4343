package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that options name: none is lost, and none is opened to more readers. */
class WrittenFilesTest {
    private static final String FIT = "fit SAMPLE --from 2019-01-01 --tests none";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                FIT + " --save",
                FIT + " --volatility",
                "backtest SAMPLE --method hs:100 --test 20 --tests kupiec --forecasts"
            })
    void aPrivateFileStaysPrivateAndAFailureLeavesIt(String command) throws IOException {
        Path file = Files.writeString(folder.resolve("private"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        assertThat(Quantail.run(command + " {} --column nosuch", file).exitCode())
                .isEqualTo(2);
        assertThat(file).hasContent("old");

        Quantail.run(command + " {}", file).succeeded();
        assertThat(Files.readString(file)).contains("sp500");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(folder.toFile().list()).containsExactly("private");
    }

    @Test
    void twoOptionsCannotWriteOneFile() {
        Output output = Quantail.run(FIT + " --save {} --volatility {}", folder.resolve("x"), folder.resolve("./x"));
        assertThat(output.exitCode()).isEqualTo(2);
        assertThat(output.err()).contains("--volatility", "would overwrite the file of --save");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anOptionCannotWriteAFileOfTheRun() {
        Quantail.run(FIT + " --out {}", folder).succeeded();
        Output output =
                Quantail.run(FIT + " --out {} --overwrite --volatility {}", folder, folder.resolve("residuals.csv"));
        assertThat(output.exitCode()).isEqualTo(2);
        assertThat(output.err()).contains("a name that --out uses");
    }
}
