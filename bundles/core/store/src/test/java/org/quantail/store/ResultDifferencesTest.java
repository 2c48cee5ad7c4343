package org.quantail.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultDifferencesTest {
    @Test
    void theLargestDifferenceIsRelativeAndIsNotTheFirst() {
        Map<String, ?> was = Map.of("results", List.of(1000.0, 2.0, 0.0, "a"), "warnings", List.of(1));
        Map<String, ?> now = Map.of("results", List.of(1010.0, 2.5, 0.0, "b"), "warnings", List.of(9));
        assertThat(ResultDifferences.inJson(was, now).largest())
                .contains(new Replay.Difference(0.2, "results.json, /results/1"));
        assertThat(ResultDifferences.inJson(was, was).largest()).isEmpty();
    }

    @Test
    void onlyLinesOfTheSameThingAreMeasured(@TempDir Path folder) throws IOException {
        Path was =
                Files.writeString(folder.resolve("was"), "date,model,var\n2020-01-02,\"a, b\",4E-3\n2020-01-03,a,1\n");
        Path now =
                Files.writeString(folder.resolve("now"), "date,model,var\n2020-01-02,\"a, b\",0.003\n2020-01-06,a,9\n");
        Replay.Difference largest = ResultDifferences.inCsv("forecasts.csv", was, Optional.of(now))
                .largest()
                .orElseThrow();
        assertThat(largest.relative()).isCloseTo(0.25, within(1e-15));
        assertThat(largest.place()).isEqualTo("forecasts.csv, line 2");
    }
}
