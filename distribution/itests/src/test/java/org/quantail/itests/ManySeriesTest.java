package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run's results wait on disk. Held in the heap, these would need twice what it is given. */
class ManySeriesTest {
    private static final int SERIES = 250;
    private static final int LEVELS = 20;
    private static final String OPTIONS = " --returns percent --method hs:10 --test 30 --tests kupiec,binomial,tuff"
            + " --alpha 0.11,0.12,0.13,0.14,0.15,0.16,0.17,0.18,0.19,0.2 --format json";

    @TempDir
    Path folder;

    @Test
    void fitInASmallHeapAndLeaveNoFileBehind() throws IOException, InterruptedException {
        Path returns = writeReturns();
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Map<String, String> small =
                Map.of("QUANTAIL_OPTS", "-Xmx24m -XX:TieredStopAtLevel=1", "TMPDIR", temporary.toString());
        Object[] command = Stream.concat(
                        Stream.of(Places.HOME.resolve("bin/quantail"), "backtest", returns),
                        Stream.of(("--column all --out run --resume" + OPTIONS).split(" ")))
                .toArray();

        Output run = Processes.run(folder, small, command).succeeded();
        Output again = Processes.run(folder, small, command).succeeded();

        JsonNode json = run.json();
        assertThat(json.get("results")).hasSize(SERIES * LEVELS);
        assertThat(json.get("verdicts")).hasSize(SERIES);
        // The first series has been to disk and back. Alone, it stays in memory.
        JsonNode alone = Quantail.run("backtest {} --column s0" + OPTIONS, returns)
                .succeeded()
                .json();
        assertThat(json.get("results").valueStream().limit(LEVELS)).containsExactlyElementsOf(alone.get("results"));
        assertThat(json.at("/verdicts/0")).isEqualTo(alone.at("/verdicts/0"));
        assertThat(again.err()).contains("had finished");
        assertThat(again.out().equals(run.out()))
                .as("the kept results are those printed")
                .isTrue();
        assertThat(temporary).isEmptyDirectory();
    }

    private Path writeReturns() throws IOException {
        Random random = new Random(1);
        String header = IntStream.range(0, SERIES).mapToObj(i -> "s" + i).collect(Collectors.joining(","));
        Stream<String> rows = Stream.generate(
                () -> random.doubles(SERIES, -2, 2).mapToObj(Double::toString).collect(Collectors.joining(",")));
        return Files.write(
                folder.resolve("returns.csv"),
                Stream.concat(Stream.of(header), rows.limit(50)).toList());
    }
}
