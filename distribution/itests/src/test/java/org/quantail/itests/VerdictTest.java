package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which model to use. */
class VerdictTest {
    private static final String QUICK = " --tests kupiec,independence,traffic-light --scores none";

    @TempDir
    private Path folder;

    /** Normal P&L whose volatility swings slowly, with its true 5% VaR and some wrong ones. */
    private static String book(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, 3000)
                .mapToObj(t -> {
                    double sigma = Math.exp(Math.sin(t / 40.0));
                    double exact = 1.6448536 * sigma;
                    return "%s,%s,%s,%s,%s,%s"
                            .formatted(
                                    sigma * random.nextGaussian(),
                                    exact,
                                    exact * (t % 2 == 0 ? 1.01 : 0.99),
                                    0.7 * exact,
                                    2 * exact,
                                    2.65);
                })
                .collect(Collectors.joining("\n", "pnl,exact,near,low,high,flat\n", "\n"));
    }

    private static JsonNode judge(String options) {
        return Quantail.runWithInput(book(1), "evaluate - --column pnl --alpha 0.05 --format json " + options)
                .succeeded()
                .json();
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    @Test
    void theTrueModelAndItsTwinCannotBeToldApartAndTheWrongOnesLeave() {
        JsonNode run = judge("--var low,exact,flat,near,high" + QUICK);
        JsonNode verdict = run.at("/verdicts/0");
        assertThat(texts(verdict.get("confidence_set"))).containsExactlyInAnyOrder("exact", "near");
        assertThat(texts(verdict.get("passing"))).containsExactlyInAnyOrder("exact", "near");
        assertThat(verdict.get("text").asText())
                .startsWith("Use " + verdict.get("choice").asText() + ". It scores best of the 5 models")
                .contains("cannot tell the leaders apart");
        assertThat(run.get("results").valueStream())
                .extracting(row -> row.get("passes_coverage") + " " + row.get("passes_independence") + " "
                        + row.at("/mcs/included"))
                .containsExactly(
                        "false true false", "true true true", "true false false", "true true true", "false true false");
        assertThat(Quantail.number(run, "/results/0/diebold_mariano/statistic")).isGreaterThan(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "--var exact,flat --tests christoffersen > Use exact",
                "--var low,exact --tests none > exact scores best of the 2 models, but was not tested",
                "--var low,exact --rank-by average-var > The lead is not tested: average-var is not a mean of penalties",
                "--var low,exact --rank-by fz0 > not ranked, because none has the score fz0",
                "--var flat > flat fails at long 5% (exceedances not independent)"
            })
    void saysWhatTheDataSupport(String options, String sentence) {
        assertThat(judge(options + (options.contains("--tests") ? "" : QUICK))
                        .at("/verdicts/0/text")
                        .asText())
                .contains(sentence);
    }

    @Test
    void oneModelDoesNotPassOnAHandfulOfPeriods() throws IOException {
        String run = " --method hs --test 1" + QUICK;
        assertThat(Quantail.run("backtest SAMPLE" + run).out()).startsWith("sp500: hs cannot be judged on 1 period");
        assertThat(Quantail.run("backtest SAMPLE {}" + run, Files.copy(Places.SAMPLE, folder.resolve("copy.csv")))
                        .out())
                .startsWith("Each of the 2 series has under 30 periods");
    }

    @Test
    void computesOnlyWhatWasChosen() {
        JsonNode result = judge("--var exact --tests dq,kupiec --scores lopez").at("/results/0");
        assertThat(result.get("tests").fieldNames()).toIterable().containsExactly("dq", "kupiec");
        assertThat(result.get("scores").fieldNames()).toIterable().containsExactly("lopez", "quantile-loss");
    }

    @Test
    void aScriptReadsTheVerdictAndTheTests() throws IOException {
        Path script = Files.writeString(folder.resolve("read.gosh"), """
                rows = (evaluate $1 --column pnl --var low,exact --alpha 0.05 --tests kupiec)
                echo (((($rows sections) get verdicts) get 0) get choice) (((($rows get 0) get tests) get kupiec) get rejected)
                """);
        assertThat(Quantail.run("run {} {}", script, Files.writeString(folder.resolve("book.csv"), book(1)))
                        .succeeded()
                        .out())
                .contains("exact true");
    }

    @Test
    void eachSeriesHasItsOwnVerdictAndTheSummaryAddsThemUp() throws IOException {
        Path copy = Files.write(
                folder.resolve("early.csv"), Files.readAllLines(Places.SAMPLE).subList(0, 1500));
        String options = " --model riskmetrics --dist normal --method parametric,hs,vcv --test 300 --refit 300" + QUICK;
        Output both = Quantail.run("backtest SAMPLE nothing.csv {} --format json" + options, copy);
        assertThat(both.exitCode()).isEqualTo(3);
        assertThat(both.json().at("/verdicts/1"))
                .isEqualTo(Quantail.run("backtest {} --threads 1 --format json" + options, copy)
                        .json()
                        .at("/verdicts/0"));
        assertThat(both.json().at("/summary/models")).hasSize(3).allSatisfy(model -> {
            List<JsonNode> tests = both.results().stream()
                    .filter(row -> model.get("label").equals(row.get("label")))
                    .flatMap(row -> row.get("tests").valueStream())
                    .toList();
            assertThat(tests).hasSize(2 * 4 * 3);
            assertThat(Quantail.number(model, "/tests_passed/share"))
                    .isEqualTo(tests.stream()
                                    .filter(test -> !test.get("rejected").asBoolean())
                                    .count()
                            / 24.0);
        });
        assertThat(Quantail.run("backtest SAMPLE {}" + options, copy).out()).startsWith("Over the 2 series, ");
    }

    @Test
    void aLargeGridStillFitsAScreen() {
        String methods =
                IntStream.range(0, 40).mapToObj(i -> "vcv:" + (100 + i)).collect(Collectors.joining(","));
        String table = Quantail.run("backtest SAMPLE --test 100 --method {}" + QUICK, methods)
                .succeeded()
                .out();
        assertThat(table).contains("and 16 more models", "weak evidence");
        assertThat(table.lines()).hasSizeLessThan(48).allMatch(line -> line.length() <= 100);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "--capital --alpha 0.05 > 2 > Add 0.01 to --alpha",
                "--rank-by fzo > 2 > Did you mean fz0?",
                "--tests kupeic > 2 > Did you mean kupiec?",
                "--capital --test 100 --tests none > 3 > takes 250 tested days",
                "--capital --tests kupiec > 3 > no test gave the multiplier"
            })
    void anOptionIsObeyedOrRefused(String options, int exitCode, String message) {
        Output output = Quantail.run("backtest SAMPLE --method hs " + options);
        assertThat(output.exitCode()).as(output.err()).isEqualTo(exitCode);
        assertThat(output.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"--in-sample", "--window expanding --test 60 --refit 37", "--test 60 --refit 1000 --horizon 3"})
    void everyMethodRunsOnEverySchedule(String schedule) {
        List<String> methods = Quantail.results("components method").stream()
                .map(row -> row.get("id").asText())
                .toList();
        List<JsonNode> results = Quantail.results(
                "backtest SAMPLE --from 2016-01-01 --dist normal --alpha 0.05 --side long --method {} " + schedule
                        + QUICK,
                String.join(",", methods));
        assertThat(results).extracting(row -> row.get("method").asText()).containsExactlyInAnyOrderElementsOf(methods);
        assertThat(results)
                .extracting(row -> row.get("n"))
                .containsOnly(results.get(0).get("n"));
        assertThat(results)
                .allSatisfy(
                        row -> assertThat(Quantail.number(row, "/average_var")).isBetween(0.8, 8.0));
    }
}
