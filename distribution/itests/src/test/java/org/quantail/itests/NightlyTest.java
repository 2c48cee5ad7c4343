package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped nightly script, on a calm series and on one whose losses keep outgrowing any forecast. */
class NightlyTest {
    @TempDir
    private Path folder;

    private Path prices;

    @BeforeEach
    void writeACalmSeries() throws IOException {
        prices = Files.createDirectory(folder.resolve("prices"));
        write("calm.csv", 0);
    }

    /** Ends with a fall of 8% on every tenth day, which a normal law that has forgotten the last one cannot expect. */
    private void write(String name, int falls) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("date,close"));
        double price = 100;
        for (int left = 1300; left > 0; left--) {
            price *= Math.exp(left % 10 == 0 && left <= 10 * falls ? -0.08 : 0.01 * random.nextGaussian());
            lines.add(LocalDate.of(2024, 1, 1).minusDays(left) + "," + price);
        }
        Files.write(prices.resolve(name), lines);
    }

    private Output nightly() {
        return Quantail.run(
                "run examples/nightly.gosh {} --out {} --model riskmetrics --dist normal --refit 50",
                prices,
                folder.resolve("var.csv"));
    }

    private List<Map<String, String>> written() {
        return Places.rows(folder.resolve("var.csv"));
    }

    @Test
    void itWritesTheForecastCommandsFigures() {
        nightly().succeeded();
        assertThat(written().stream().map(row -> Places.number(row, "var")))
                .containsExactlyElementsOf(Quantail.results(
                                "forecast {} --model riskmetrics --dist normal --alpha 0.01",
                                prices.resolve("calm.csv"))
                        .stream()
                        .map(row -> Quantail.number(row, "/var"))
                        .toList());
        assertThat(written())
                .isNotEmpty()
                .allMatch(
                        row -> row.get("days").equals("250") && row.get("as_of").equals("2023-12-31"));
    }

    @Test
    void aRedLightFailsItAfterTheFileIsWritten() throws IOException {
        write("wild.csv", 25);
        Output output = nightly();
        assertThat(output.exitCode()).isEqualTo(1);
        assertThat(output.err()).contains("the traffic light is red for wild\n");
        assertThat(written())
                .hasSize(4)
                .filteredOn(row -> row.get("zone").equals("red"))
                .extracting(row -> row.get("series") + " " + row.get("side"))
                .containsExactly("wild long");
    }

    @Test
    void aBadFileFailsItButCostsNoOtherSeriesItsForecast() throws IOException {
        Files.writeString(prices.resolve("empty.csv"), "");
        Output output = nightly();
        assertThat(output.exitCode()).as(output.err()).isEqualTo(3);
        assertThat(written()).filteredOn(row -> !row.get("var").isEmpty()).hasSize(2);
        assertThat(written()).filteredOn(row -> !row.get("error").isEmpty()).hasSize(1);
    }
}
