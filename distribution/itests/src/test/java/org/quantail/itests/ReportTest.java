package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String BACKTEST =
            "backtest {} --model garch,gjr --method parametric,hs:250 --test 300 --refit 100 --tests kupiec,independence,traffic-light";
    private static final String MARKUP = "</script><script>console.log(1)</script><img src=x>";
    private static final String FORMULA = "=CMD()";
    private static final int FEWEST_PIXELS = 100;

    @TempDir
    Path folder;

    private Path page() {
        return folder.resolve("report.html");
    }

    /** Opens the page, and checks that the charts are drawn for every choice of series, model and level. */
    private JsonNode open(String... titles) throws IOException, InterruptedException {
        JsonNode seen = Chromium.read(folder);
        assertThat(seen.get("charts").fieldNames()).toIterable().contains(titles);
        Stream.concat(Stream.of(seen.get("charts")), seen.get("choices").valueStream())
                .forEach(charts -> {
                    assertThat(charts.size()).isGreaterThan(3);
                    charts.forEachEntry((title, pixels) ->
                            assertThat(pixels.intValue()).as(title).isGreaterThan(FEWEST_PIXELS));
                });
        return seen;
    }

    private static List<String> column(JsonNode table, int position) {
        return table.valueStream().map(row -> row.get(position).asText()).toList();
    }

    private static double shown(JsonNode text) {
        return Double.parseDouble(text.asText().replace('−', '-').replaceAll("[%,]", ""));
    }

    @Test
    void aBacktestLeadsWithItsVerdictAndDrawsItsOwnNumbers() throws Exception {
        Path daily = folder.resolve("daily.csv");
        JsonNode json = Quantail.run(
                        BACKTEST + " --format json --forecasts {} --report {}", Places.SAMPLE, daily, page())
                .succeeded()
                .json();

        JsonNode seen = open(
                "Returns against VaR and ES",
                "Exceedances in the last 250 days",
                "Volatility",
                "omega",
                "Histogram of normal scores",
                "QQ plot of normal scores",
                "Autocorrelation of normal scores",
                "Probability integral transform");

        JsonNode verdict = json.at("/verdicts/0");
        assertThat(seen.get("text").asText().replaceAll("\\s+", " "))
                .containsSubsequence(verdict.get("text").asText(), "Ranking", "What was run", "--refit 100");
        assertThat(column(seen.at("/tables/ranking"), 1))
                .isEqualTo(verdict.get("models").findValuesAsText("label"));
        assertThat(column(seen.at("/descending/ranking"), 0)).containsExactly("3", "2", "1");
        assertThat(seen.get("choices")).hasSize(3 + 4);

        String label = verdict.get("choice").asText(verdict.get("best").asText());
        List<Map<String, String>> rows = Places.rows(daily).stream()
                .filter(row -> label.equals(row.get("model") + " t"))
                .filter(row ->
                        row.get("alpha").equals("0.01") && row.get("side").equals("long"))
                .toList();
        Map<String, String> last = rows.get(rows.size() - 1);
        JsonNode tip = seen.get("lastDay");
        assertThat(tip.get(0).asText()).isEqualTo("2020-04-17");
        assertThat(shown(tip.get(1))).isCloseTo(Places.number(last, "return"), within(5e-4));
        assertThat(shown(tip.get(2))).isCloseTo(Places.number(last, "es"), within(5e-4));
        assertThat(shown(tip.get(3))).isCloseTo(Places.number(last, "var"), within(5e-4));
        assertThat(seen.at("/lastDayZoomed/0").asText()).startsWith("2019-09");
        assertThat(seen.get("lastDayZoomedOut")).isEqualTo(tip);
        assertThat(column(seen.at("/tables/exceedances"), 0))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(rows.stream()
                        .filter(row -> -Places.number(row, "return") > Places.number(row, "var"))
                        .map(row -> row.get("date"))
                        .toList());
    }

    @Test
    void aFitDrawsTheNewsImpactOfItsRecursion() throws Exception {
        Path run = folder.resolve("run");
        Quantail.run(
                        "fit {} --from 2016-01-01 --model gjr --dist normal,t --fix omega=0.03,alpha1=0.02,gamma1=0.2,beta1=0.8 --out {}",
                        Places.SAMPLE,
                        run)
                .succeeded();
        Quantail.run("report {} --report {}", run, page()).succeeded();

        List<Map<String, String>> points = Places.rows(run.resolve("curves.csv")).stream()
                .filter(row -> row.get("dist").equals("normal"))
                .toList();
        double[] sigma = Places.rows(run.resolve("residuals.csv")).stream()
                .filter(row -> row.get("dist").equals("normal"))
                .mapToDouble(row -> Places.number(row, "sigma"))
                .sorted()
                .toArray();
        double median = sigma[sigma.length / 2];
        assertThat(points).extracting(row -> row.get("curve")).containsOnly("news_impact", "density");
        for (Map<String, String> point : points) {
            double x = Places.number(point, "x");
            double expected = point.get("curve").equals("density")
                    ? Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI)
                    : Math.sqrt(0.03 + (x < 0 ? 0.22 : 0.02) * x * x + 0.8 * median * median);
            assertThat(Places.number(point, "y")).as("%s", point).isCloseTo(expected, within(2e-4));
        }
        JsonNode seen = open("Returns", "Volatility", "Histogram of standardised residuals", "News impact");
        assertThat(column(seen.at("/tables/fits"), 0)).containsExactly("gjr t", "gjr normal");
    }

    @Test
    void aFitDrawsItsRegimes() throws Exception {
        Quantail.run("fit SAMPLE --from 2016-01-01 --model msgarch --report {}", page())
                .succeeded();
        open("Volatility", "Probability of regime 2");
    }

    @Test
    void aKeptFitOfVersion1IsDrawn() throws Exception {
        Quantail.run("report {} --report {}", RunFiles.fixture("run-1/fitted"), page())
                .succeeded();

        open("Volatility", "Histogram of standardised residuals", "Probability integral transform", "News impact");
    }

    @Test
    void aForecastInMoneyNamesItsPosition() throws Exception {
        Quantail.run("forecast SAMPLE --method hs:250 --position 2500000 --report {}", page())
                .succeeded();

        assertThat(open("Returns").get("text").asText()).contains("Amounts are for a position of 2,500,000.");
    }

    private Path writeNamed(String header, double... factors) throws IOException {
        List<String> lines = new ArrayList<>(List.of(header));
        for (double value : Places.lastReturns(120)) {
            lines.add(value + ","
                    + Arrays.stream(factors)
                            .mapToObj(factor -> factor + 0.1 * Math.abs(value) + "")
                            .collect(Collectors.joining(",")));
        }
        return Files.write(folder.resolve("a&b.csv"), lines);
    }

    private static void assertStaysText(JsonNode seen, String table, int position) {
        assertThat(column(seen.get("tables").get(table), position))
                .anyMatch(name -> name.contains(MARKUP))
                .anyMatch(name -> name.contains(FORMULA));
        assertThat(seen.get("scripts").intValue()).isEqualTo(2);
        assertThat(seen.get("images").intValue()).isZero();
    }

    @Test
    void theNamesOfSeriesStayText() throws Exception {
        Path file = writeNamed(MARKUP + "," + FORMULA, -0.08);
        Quantail.run("describe {} --returns percent --column all --report {}", file, page())
                .succeeded();

        assertStaysText(open("Returns", "QQ plot of returns", "Autocorrelation of returns"), "series", 0);
        assertThat(Files.readString(page())).doesNotContain("<img", "<script>console");
    }

    @Test
    void theNamesOfModelsStayText() throws Exception {
        Path file = writeNamed("pnl," + MARKUP + "," + FORMULA, 2, 3);
        Quantail.run("evaluate {} --column pnl --var 2,3 --alpha 0.05 --tests kupiec --report {}", file, page())
                .succeeded();

        assertStaysText(open("P&L against VaR", "Exceedances so far"), "ranking", 1);
    }

    @Test
    void aKeptRunGivesThePageThatItGaveLive() throws IOException {
        Path run = folder.resolve("run");
        Quantail.run(BACKTEST + " --out {} --report {}", Places.SAMPLE, run, page())
                .succeeded();

        assertThat(Quantail.run("report {}", run).succeeded().out()).contains("report.html");

        assertThat(run.resolve("report.html")).hasSameBinaryContentAs(page());
        assertThat(Files.readString(page()))
                .contains("default-src 'none'", "Leon Sorokin", "Vitaly Puzrin")
                .hasSizeLessThan(250_000);
    }

    @Test
    void aBadPathIsRefusedAndTheRunStaysWhole() {
        Path run = folder.resolve("run");
        Path nowhere = folder.resolve("missing/report.html");
        Output early = Quantail.run("describe {} --report {}", folder.resolve("absent.csv"), nowhere);
        assertThat(early.exitCode()).isEqualTo(2);
        assertThat(early.err()).contains("--report", "missing");

        Quantail.run("describe {} --tests none --out {}", Places.SAMPLE, run).succeeded();
        for (Path bad : List.of(nowhere, folder, run.resolve("results.json"), run.resolve("manifest.json"))) {
            Output output = Quantail.run("report {} --report {}", run, bad);
            assertThat(output.exitCode()).as(output.err()).isEqualTo(2);
        }
        Quantail.run("report {}", run).succeeded();
    }
}
