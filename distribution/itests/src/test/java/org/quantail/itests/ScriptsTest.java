package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gogo, through {@code run} and a piped {@code shell}. */
class ScriptsTest {
    @TempDir
    private Path folder;

    private Output script(String text, String arguments) throws IOException {
        return Quantail.run("run {} " + arguments, Files.writeString(folder.resolve("job.gosh"), text));
    }

    @Test
    void resultsAreObjectsAndArgumentsStayText() throws IOException {
        Output output = script("""
                # A comment
                rows = (risk:describe $1)
                each $rows { echo ($it get series) ($it get n) }
                echo $2 $3
                describe $1 --format csv | wc -l
                """, "SAMPLE 007 1e3").succeeded();
        assertThat(output.out().lines().map(String::strip)).containsExactly("sp500 5104", "007 1e3", "2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "fit nothing.csv > 2",
                "r = (fit nothing.csv) > 2",
                "fit nothing.csv | cat > 2",
                "each [a] { fit nothing.csv } > 2",
                "nonsense > 2",
                "fit nothing.csv & > 2",
                "install x.jar > 2",
                "nonsense | cat > 1",
                "cat nothing.txt > 1",
                "throw oops > 1",
                "stop no.such.bundle > 2",
                "fit $unset > 2",
                "describe examples/sp500.csv nothing.csv > 3"
            })
    void aFailureStopsTheScriptAtItsLine(String statement, int exitCode) throws IOException {
        Output output = script("echo before\n\n" + statement + "\necho after\n", "");
        assertThat(output.exitCode()).isEqualTo(exitCode);
        assertThat(output.out()).contains("before").doesNotContain("after");
        assertThat(output.err()).contains("job.gosh stopped at line 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '"',
            value = {
                "quantail fit prices.csv > leave that word out",
                "quit > Type exit",
                "forcast > Did you mean forecast?",
                "echo a | head -3 > error: head: invalid option"
            })
    void aCommonSlipIsExplained(String statement, String advice) throws IOException {
        assertThat(script(statement, "").err()).contains(advice);
    }

    @Test
    void withoutATerminalFileCommandsWritePlainLines() throws IOException {
        assertThat(script("echo one two | grep two\nls $1", folder.toString())
                        .succeeded()
                        .out()
                        .lines())
                .startsWith("one two")
                .endsWith("job.gosh");
    }

    @Test
    void grepCountsTheLinesThatMatch() throws IOException {
        Path file = Files.writeString(folder.resolve("lines.txt"), "red red\ngreen\nRed\nblue\nred\n");
        assertThat(script(
                                "grep -c red $1\ncat $1 | grep -ic red\ngrep --count -v e.n $1\ngrep -c x $1",
                                file.toString())
                        .out()
                        .lines())
                .containsExactly("2", "3", "4", "0");
    }

    @Test
    void aScriptThatDoesNotParseDoesNotStart() throws IOException {
        Output output = script("echo before\neach [a] {\n", "");
        assertThat(output.exitCode()).isEqualTo(2);
        assertThat(output.out()).isEmpty();
    }

    @Test
    void aScriptMayCatchAFailureAndChooseItsExitCode() throws IOException {
        Output output = script("try { fit nothing.csv } catch { echo caught }\nexit 7\necho after", "");
        assertThat(output.exitCode()).isEqualTo(7);
        assertThat(output.out().strip()).isEqualTo("caught");
    }

    @Test
    void stoppingABundleWithdrawsItsModelUntilItIsStarted() {
        Output output = Quantail.runWithInput("""
                stop org.quantail.volatility.aparch
                components model
                fit examples/sp500.csv --model aparch
                echo MARK
                start org.quantail.volatility.aparch
                components model
                """, "shell");
        assertThat(output.out().split("MARK")[0]).contains("garch").doesNotContain("org.quantail.volatility.aparch");
        assertThat(output.out().split("MARK")[1]).contains("org.quantail.volatility.aparch");
        assertThat(output.err()).contains("unknown model 'aparch'");
        assertThat(output.exitCode()).isEqualTo(2);
    }

    @Test
    void theExampleScriptRuns() {
        assertThat(Quantail.run("run examples/compare.gosh SAMPLE").succeeded().out())
                .contains("The next day by aparch");
    }
}
