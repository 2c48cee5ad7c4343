package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line's contract: fields, formats, errors and exit codes. */
class CommandsTest {
    @TempDir
    private Path folder;

    private static void isRefused(Output output, String message) {
        assertThat(output.exitCode()).as(output.err()).isEqualTo(2);
        assertThat(output.out()).isEmpty();
        assertThat(output.err()).startsWith("error: ").contains(message).doesNotContain("Exception");
        assertThat(output.err().lines().count()).isBetween(1L, 2L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '"',
            value = {
                "fit nothing.csv > nothing.csv: no such file",
                "fit examples > this is a folder",
                "fits SAMPLE > Did you mean fit?",
                "fit SAMPLE --modle garch > Did you mean --model?",
                "fit SAMPLE --alpha 0.01 > fit has no option --alpha",
                "fit SAMPLE --model garh > unknown model 'garh'. Did you mean garch?",
                "fit SAMPLE --model garch(1,1) > after colons",
                "fit SAMPLE --model garch:1,1 > after colons",
                "forecast SAMPLE --model hs > That is for --method.",
                "backtest SAMPLE --confidence 0.99 > Did you mean --alpha?",
                "fit SAMPLE --returns > --returns needs UNIT after it",
                "fit > fit needs FILE after it",
                "fit SAMPLE --model garch:0 > p is '0', but must be a whole number, at least 1",
                "fit SAMPLE --fix nu=2 > nu is fixed at 2.0, but must be at least 2.1 and at most 500",
                "fit SAMPLE --fix omega=0 > must be above 0",
                "fit SAMPLE --fix nuu=5 > Did you mean nu?",
                "fit SAMPLE --fix nu=NaN > a name and a number",
                "fit SAMPLE --mean arma:1:0 --fix ar1=1.5 > the condition that the AR part is stationary",
                "fit SAMPLE --from 2020-04-01 > needs at least 50 returns, and there are 12",
                "fit SAMPLE --from 2030-01-01 > between --from and --to: the dates run from 2000-01-03 to 2020-04-17",
                "fit SAMPLE --to 1990-01-01 > the dates run from 2000-01-03",
                "fit --model garch gjr > gjr: no such file. Check its name. If it is part of a list, join that with commas",
                "fit SAMPLE --from 01/02/2020 > --from is '01/02/2020', but must be a date",
                "fit SAMPLE --column price > --column 'price' is not a column",
                "fit SAMPLE --returns percent > For prices, leave out --returns",
                "fit SAMPLE --format xml > must be table or json or csv",
                "fit SAMPLE --threads 0 > --threads is 0",
                "forecast SAMPLE --alpha 0.99 > For 99% VaR, use --alpha 0.01",
                "forecast SAMPLE --alpha 5 > For 95% VaR, use --alpha 0.05",
                "backtest SAMPLE --alpha , > --alpha has an empty item",
                "fit SAMPLE --model riskmetrics:0.97 --fix lambda=0.9 > Give it once",
                "forecast SAMPLE --position -5 > --side short",
                "forecast SAMPLE --method hs --dist t > uses no model",
                "forecast SAMPLE --method hs:6000 > needs at least 6,000 returns",
                "backtest SAMPLE --window 5000 --test 500 > too few for --window 5000 and --test 500",
                "backtest SAMPLE --window 20 > Lengthen it",
                "backtest SAMPLE --from 2020-04-01 > needs at least",
                "backtest SAMPLE --in-sample --refit 5 > cannot apply",
                "backtest SAMPLE --forecasts SAMPLE > would overwrite the prices",
                "backtest SAMPLE --forecasts no/such/folder.csv > no folder",
                "components modle > Did you mean model?"
            })
    void refusesBadUsage(String line, String message) {
        isRefused(Quantail.run(line), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '"',
            value = {
                "\"\" > the file is empty",
                "10 11 abc > line 4, column 'close': 'abc' is not a number",
                "10 -1 12 > line 3, column 'close': '-1' is not a price",
                "10 10 10 > column 'close' is constant"
            })
    void refusesABadFileByName(String prices, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.csv"), prices.isEmpty() ? "" : "close\n" + prices.replace(' ', '\n'));
        Stream.of("describe", "fit", "forecast", "backtest")
                .forEach(command -> isRefused(Quantail.run(command + " {}", file), file + ": " + message));
    }

    @Test
    void saysThatOutIsAFolderWhenItIsNamedLikeAFile() {
        String line = "describe SAMPLE --tests none --out {}";
        assertThat(Quantail.run(line, folder.resolve("var.csv")).succeeded().err())
                .contains("--format csv > FILE");
        assertThat(Quantail.run(line, folder.resolve("v1.2")).succeeded().err()).isEmpty();
    }

    @Test
    void showsAStackTraceOnlyOnRequest() {
        assertThat(Quantail.run("fit nothing.csv --debug").err()).contains("\tat org.quantail");
    }

    @Test
    void reportsTheRestOfAGridThatPartlyFails() {
        Output output = Quantail.run(
                "forecast SAMPLE nothing.csv --method parametric,hs:6000 --alpha 0.01 --side long --format json");
        assertThat(output.exitCode()).isEqualTo(3);
        assertThat(output.results())
                .extracting(
                        result -> result.get("method").asText() + " " + result.has("error") + " " + result.has("var"))
                .containsExactlyInAnyOrder("null true false", "hs:6000 true false", "parametric false true");
    }

    @Test
    void aBacktestHasItsFieldsAndRanksByTheScore() {
        Output output = Quantail.run(
                        "backtest SAMPLE --model garch:1:1 --dist normal,t --method parametric,hs --test 300 --refit 100 --alpha 0.01 --side long --format json")
                .succeeded();
        List<JsonNode> results = output.results();
        assertThat(results)
                .extracting(result -> result.get("model").asText() + " "
                        + result.get("method").asText())
                .containsExactly("garch:1:1 parametric", "garch:1:1 parametric", "null hs");
        assertThat(results).allSatisfy(result -> {
            assertThat(result.fieldNames())
                    .toIterable()
                    .contains("series", "mean", "dist", "alpha", "side", "n", "exceedances", "failed_refits");
            assertThat(result.get("tests").fieldNames())
                    .toIterable()
                    .contains("kupiec", "independence", "christoffersen", "traffic-light");
            long better = results.stream()
                    .filter(other -> Quantail.number(other, "/scores/quantile-loss")
                            < Quantail.number(result, "/scores/quantile-loss"))
                    .count();
            assertThat(result.get("rank").longValue()).isEqualTo(better + 1);
        });
        assertThat(output.json().get("components").toString())
                .contains(
                        "{\"kind\":\"model\",\"id\":\"garch\",\"bundle\":\"org.quantail.volatility.garch\",\"version\":")
                .doesNotContain("aparch");
    }

    @Test
    void theDailyFileAgreesWithTheSummary() throws IOException {
        Path file = folder.resolve("daily.csv");
        JsonNode result = Quantail.result(
                "backtest SAMPLE --model garch --test 300 --refit 100 --alpha 0.05 --side short --forecasts {}", file);
        assertThat(Files.readAllLines(file).get(0))
                .isEqualTo("date,series,mean,model,dist,method,alpha,side,return,sigma,pit,var,es");
        List<Map<String, String>> days = Places.rows(file);
        assertThat(days.stream()
                        .mapToDouble(day -> Places.number(day, "return"))
                        .toArray())
                .containsExactly(Places.lastReturns(300), within(1e-12));
        assertThat(days.stream()
                        .filter(day -> Places.number(day, "return") > Places.number(day, "var"))
                        .toList())
                .hasSize(result.get("exceedances").intValue())
                .isEqualTo(days.stream()
                        .filter(day -> Places.number(day, "pit") > 0.95)
                        .toList());
    }

    @Test
    void aShortSeriesIsBacktestedWithANote() {
        Output output = Quantail.run("backtest SAMPLE --from 2019-01-01 --refit 50 --format json")
                .succeeded();
        assertThat(output.json().get("warnings").toString())
                .contains("window is shortened to 218", "too short for hs:250; hs:500");
        assertThat(output.results())
                .isNotEmpty()
                .allMatch(result -> result.get("n").intValue() == 326 / 3);
    }

    @Test
    void inSampleAndExpandingWindowsUseTheFitOfTheirDays() {
        assertThat(Quantail.result("backtest SAMPLE --model garch --in-sample")
                        .get("n")
                        .intValue())
                .isEqualTo(5104);
        assertThat(Quantail.number(
                        Quantail.result("backtest SAMPLE --model garch --window expanding --test 1"), "/average_var"))
                .isEqualTo(Quantail.number(Quantail.result("forecast SAMPLE --to 2020-04-16"), "/var"));
    }

    @Test
    void aParameterOnItsBoundIsSaidToBeAndTheOthersKeepTheirErrors() {
        Output output = Quantail.run("fit SAMPLE --model aparch --format json").succeeded();
        JsonNode fit = output.results().get(0);
        assertThat(Quantail.number(fit, "/parameters/gamma1/estimate")).isEqualTo(1);
        assertThat(fit.at("/parameters/gamma1/se").isNull()).isTrue();
        assertThat(output.err()).contains("gamma1 lies on a bound");
        // Kinks in the likelihood must not shrink the Hessian's error, which the outer product does not suffer from.
        assertThat(Quantail.number(fit, "/parameters/mu/se"))
                .isCloseTo(Quantail.number(fit, "/parameters/mu/se_opg"), withinPercentage(15));
    }

    @Test
    void textFromAFileStaysText() {
        String table = "=CMD(),\033[2Jx\n" + "10,20\n11,21\n".repeat(40);
        assertThat(Quantail.runWithInput(table, "describe - --column all --format csv")
                        .succeeded()
                        .out())
                .contains("\n'=CMD(),")
                .doesNotContain("\033");
        Output shown = Quantail.runWithInput(table, "describe - --column all").succeeded();
        assertThat(shown.out() + shown.err()).contains("?[2Jx").doesNotContain("\033");
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        List<String> commands = Quantail.run("completion -- {}", "")
                .out()
                .lines()
                .filter(name -> !name.equals("help"))
                .toList();
        assertThat(commands)
                .contains("describe", "fit", "forecast", "backtest", "components", "shell", "run")
                .allSatisfy(name -> assertThat(
                                Quantail.run(name + " --help").succeeded().out())
                        .contains("Usage: quantail " + name, "Examples:"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "fore > forecast",
                "fit --dis > --dist",
                "fit --model garch,apa > garch,aparch",
                "fit --format j > json",
                "fit examples/sp > examples/sp500.csv",
                "components sc > score"
            })
    void completes(String typed, String expected) {
        assertThat(Quantail.run("completion -- " + typed).out().lines()).containsExactly(expected);
    }

    @Test
    void aHorizonThatTheHistoryCannotSupportIsWarnedOf() {
        assertThat(Quantail.run("forecast SAMPLE --horizon 120 --method hs --to 2018-01-01")
                        .succeeded()
                        .err())
                .contains("only 3 separate periods", "VaR is zero or negative");
    }
}
