package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quantail.itests.Quantail.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Combinations and the standing forecast, from the request to the page. */
class CombinedRowsTest {
    private static final String ONE_LEVEL = " --alpha 0.01 --side long";
    private static final String QUICK = " --test 260 --refit 130 --tests traffic-light --scores none" + ONE_LEVEL;

    @TempDir
    private Path folder;

    private static List<String> members(JsonNode row) {
        return row.get("members")
                .valueStream()
                .map(member -> member.get("label").asText())
                .toList();
    }

    private static void assertIsMean(JsonNode combined, List<JsonNode> members, String... fields) {
        for (String field : fields) {
            assertThat(number(combined, field))
                    .as(field)
                    .isCloseTo(
                            members.stream()
                                    .mapToDouble(row -> number(row, field))
                                    .average()
                                    .orElseThrow(),
                            withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void autoIsTheMeanOfItsMembersAtAnyHorizon(int horizon) {
        String options = " --window 1000 --position 1000000 --horizon " + horizon + ONE_LEVEL;

        JsonNode auto = Quantail.result("forecast SAMPLE --model auto" + options);

        assertThat(auto.get("model").asText()).isEqualTo("auto");
        assertThat(members(auto)).containsExactly("gjr skewt", "realgarch skewt");
        assertIsMean(
                auto,
                Quantail.results("forecast SAMPLE --model gjr,realgarch --dist skewt" + options),
                "/var",
                "/es",
                "/var_amount",
                "/es_amount");
    }

    @Test
    void withoutAMeasureItUsesTheRestAndIsSavedAndLoaded() {
        Path saved = folder.resolve("auto.json");
        for (String data :
                List.of("SAMPLE --from 2015-01-01", "{} --column OIL".replace("{}", Books.PRICES.toString()))) {
            JsonNode fresh = Quantail.result("forecast " + data + " --model auto" + ONE_LEVEL);
            Quantail.run("fit " + data + " --model auto --tests none --save {}", saved)
                    .succeeded();

            assertThat(Quantail.results("forecast " + data + " --load {}" + ONE_LEVEL, saved))
                    .singleElement()
                    .satisfies(loaded -> {
                        assertThat(members(loaded))
                                .isEqualTo(members(fresh))
                                .hasSize(data.startsWith("SAMPLE") ? 2 : 1);
                        assertIsMean(loaded, List.of(fresh), "/var", "/es");
                    });
        }
    }

    @Test
    void aSavedMemberThatAFileCannotServeIsNotLostInSilence() throws IOException {
        Path saved = folder.resolve("auto.json");
        Path closes = Files.write(
                folder.resolve(Places.SAMPLE.getFileName()),
                Stream.concat(
                                Stream.of("date,close"),
                                Places.rows(Places.SAMPLE).stream()
                                        .map(day -> day.get("date") + "," + day.get("close")))
                        .toList());
        Quantail.run("fit SAMPLE --from 2018-01-01 --model auto --tests none --save {}", saved)
                .succeeded();

        assertThat(Quantail.run("forecast {} --load {}", closes, saved)
                        .succeeded()
                        .err())
                .contains("does without its member realgarch");
    }

    @Test
    void aBookOfOnePositionHasTheStandingForecastOfItsSeries() throws IOException {
        Path book = Files.writeString(folder.resolve("book.csv"), "name,amount\nsp500,1000000\n");

        assertThat(members(Quantail.result("forecast SAMPLE --weights {} --window 500 --model auto" + ONE_LEVEL, book)))
                .containsExactly("gjr skewt", "realgarch skewt");
    }

    @Test
    void aShortSeriesIsAdvisedTheWindowThatWasTested() {
        List<Map<String, String>> days = Places.rows(Places.SAMPLE);
        JsonNode verdict = Quantail.run(
                        "backtest SAMPLE --from {} --model garch --refit 100 --format json" + ONE_LEVEL,
                        days.get(days.size() - 600).get("date"))
                .succeeded()
                .json();
        int tested = verdict.at("/results/0/n").asInt();

        assertThat(verdict.at("/verdicts/0/models/0/options").asText()).endsWith("--window " + (600 - tested));
    }

    @Test
    void aBooksCombinationHasTheMeanOfTheMarginalsOrNone() {
        List<JsonNode> rows = Quantail.results(
                "forecast {} --weights {} --window 600 --model auto,garch,riskmetrics --correlation ccc --combine mean,weighted --trade {}"
                        + ONE_LEVEL,
                Books.PRICES,
                Books.BOOK,
                Books.TRADE);

        assertThat(rows)
                .extracting(row -> row.get("model").asText())
                .containsExactly("garch", "riskmetrics", "auto", "combined", "combined");
        assertIsMean(
                rows.get(3),
                rows.subList(0, 2),
                "/var",
                "/positions/1/marginal_var",
                "/positions/1/standalone_es",
                "/trade/incremental_var");
        assertThat(rows.get(4).get("withheld").asText()).contains("weights change");
    }

    @Test
    void combinedRowsAreTestedRankedChargedKeptAndDrawn() throws IOException {
        Path run = folder.resolve("run");

        List<JsonNode> rows = Quantail.results(
                "backtest SAMPLE --method hs,vcv,brw --combine mean,median,weighted --capital --out {} --report {}"
                        + QUICK,
                run,
                folder.resolve("page.html"));

        assertThat(rows).extracting(row -> row.get("rank").asInt()).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6);
        assertIsMean(rows.get(3), rows.subList(0, 3), "/average_var", "/capital/mean_var", "/capital/es");
        Map<String, List<Double>> daily = Places.rows(run.resolve("forecasts.csv")).stream()
                .collect(Collectors.groupingBy(
                        day -> day.get("method"),
                        Collectors.mapping(day -> Places.number(day, "var"), Collectors.toList())));
        List<Map<String, String>> spreads = Places.rows(run.resolve("members.csv"));
        for (int day = 0; day < 260; day++) {
            int index = day;
            List<Double> sorted = Stream.of("hs", "vcv", "brw")
                    .map(method -> daily.get(method).get(index))
                    .sorted()
                    .toList();
            assertThat(daily.get("median").get(day)).isEqualTo(sorted.get(1));
            assertThat(Places.number(spreads.get(day), "highest_var")).isEqualTo(sorted.get(2));
        }
        Quantail.run("replay {}", run).succeeded();
    }

    @Test
    void learntWeightsNeverLookAhead() {
        String line = "backtest SAMPLE --method hs,vcv --combine weighted --tests none --forecasts {}" + ONE_LEVEL;

        Quantail.run(line + " --test 300", folder.resolve("whole.csv")).succeeded();
        Quantail.run(
                        line + " --test 260 --to {}",
                        folder.resolve("cut.csv"),
                        Places.rows(Places.SAMPLE).get(5104 - 40).get("date"))
                .succeeded();

        assertThat(Places.rows(folder.resolve("whole.csv"))).containsAll(Places.rows(folder.resolve("cut.csv")));
    }

    @Test
    void everyRowsOptionsCanBePastedIntoForecast() {
        JsonNode verdict = Quantail.run(
                        "backtest SAMPLE --model auto,gjr --dist t --method fhs,hs --fix nu=6 --window 500 --combine median --format json"
                                + QUICK)
                .succeeded()
                .json()
                .at("/verdicts/0");

        assertThat(verdict.get("models")).hasSize(4).allSatisfy(model -> {
            List<JsonNode> rows =
                    Quantail.results("forecast SAMPLE " + model.get("options").asText() + ONE_LEVEL);
            JsonNode own = rows.get(rows.size() - 1);
            assertThat(model.get("label").asText())
                    .startsWith(own.get(own.get("model").isNull() ? "method" : "model")
                            .asText());
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "forecast SAMPLE --model auto --dist t > --dist and --method cannot apply",
                "forecast SAMPLE --model gjr --combine mean > at least two models",
                "forecast SAMPLE --model gjr,garch --combine meen > Did you mean mean?",
                "forecast SAMPLE --model combined > Name its members with --model",
                "fit SAMPLE --model auto --select bic > --select cannot",
                "simulate SAMPLE --model auto > has no paths"
            })
    void whatCannotApplyIsRefused(String line, String message) {
        Output output = Quantail.run(line);

        assertThat(output.exitCode()).isEqualTo(2);
        assertThat(output.err()).contains(message);
    }

    @Test
    void aBareForecastKeepsItsModelAndPointsToAuto() {
        assertThat(Quantail.run("forecast SAMPLE").out()).contains("garch t").endsWith("add --model auto.\n");
        assertThat(Quantail.run("forecast SAMPLE --model gjr").out()).doesNotContain("auto");
    }
}
