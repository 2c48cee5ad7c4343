package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forecasts that were made elsewhere. */
class EvaluateTest {
    private static final Path FORECASTS =
            Places.ROOT.resolve("distribution/itests/src/test/resources/reference/forecasts.csv");
    private static final List<Map<String, String>> DAYS = Places.rows(FORECASTS);

    @TempDir
    private Path folder;

    /** Returns the reference forecasts as a file's text, with other columns. */
    private static String book(String header, Function<Map<String, String>, double[]> row) {
        return DAYS.stream()
                .map(day -> day.get("date")
                        + Arrays.stream(row.apply(day))
                                .mapToObj(value -> "," + value)
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n", "date," + header + "\n", "\n"));
    }

    private static String inUnit(double unit, double sign) {
        return book("pnl,a,b,ea,eb", day -> new double[] {
            unit * Places.number(day, "return"),
            sign * unit * Places.number(day, "var_0.01"),
            sign * unit * Places.number(day, "var_0.01") * 1.2,
            sign * unit * Places.number(day, "es_0.01"),
            sign * unit * Places.number(day, "es_0.01") * 1.2
        });
    }

    @Test
    void theReferenceValuesHold() {
        List<JsonNode> results = Quantail.results(
                "evaluate {} --column return --var var_0.05,var_0.01 --es es_0.05,es_0.01 --pit pit --alpha 0.05,0.01",
                FORECASTS);
        assertThat(Places.reference("backtests.csv")).hasSize(16).allSatisfy(row -> {
            JsonNode result = results.get(row.get("alpha").equals("0.01") ? 1 : 0);
            String test = row.get("test");
            if (test.equals("exceedances")) {
                assertThat(Quantail.number(result, "/exceedances")).isEqualTo(Places.number(row, "statistic"));
                return;
            }
            double tolerance = List.of("duration", "berkowitz").contains(test) ? 1e-3 : 1e-6;
            assertThat(Quantail.number(result, "/tests/" + test + "/statistic"))
                    .isCloseTo(Places.number(row, "statistic"), within(tolerance));
            assertThat(Quantail.number(result, "/tests/" + test + "/p_value"))
                    .isCloseTo(Places.number(row, "p_value"), withinPercentage(100 * 10 * tolerance));
        });
    }

    @ParameterizedTest
    @CsvSource({"1e7, -1, quantile-loss", "1e-4, 1, quantile-loss", "1e7, 1, fz0", "0.01, -1, fz0"})
    void neitherUnitNorSignChangesTheVerdict(double unit, double sign, String score) {
        String line = "evaluate - --column pnl --var a,b --es ea,eb --alpha 0.01 --format json --rank-by " + score;
        Output plain = Quantail.runWithInput(inUnit(1, 1), line).succeeded();
        Output other = Quantail.runWithInput(inUnit(unit, sign), line).succeeded();
        assertThat(other.err().contains("gives losses as negative numbers")).isEqualTo(sign < 0);
        for (String pointer : List.of(
                "/results/0/exceedances",
                "/results/0/tests/dq/statistic",
                "/results/0/tests/acerbi-szekely/statistic",
                "/verdicts/0/models/1/excess",
                "/verdicts/0/models/1/diebold_mariano/statistic",
                "/verdicts/0/models/1/mcs/p_value")) {
            assertThat(Quantail.number(other.json(), pointer))
                    .as(pointer)
                    .isCloseTo(Quantail.number(plain.json(), pointer), within(1e-7));
        }
        assertThat(other.json().at("/verdicts/0/text")).isEqualTo(plain.json().at("/verdicts/0/text"));
    }

    @Test
    void aBacktestsOwnForecastsGetItsResults() throws IOException {
        Path daily = folder.resolve("daily.csv");
        JsonNode own = Quantail.result(
                "backtest SAMPLE --model garch --mean zero --test 400 --refit 200 --alpha 0.05 --side short --forecasts {}",
                daily);
        Path again = folder.resolve("again.csv");
        JsonNode read = Quantail.result(
                "evaluate {} --column return --var var --es es --pit pit --sigma sigma --alpha 0.05 --side short --forecasts {}",
                daily,
                again);
        for (String field : List.of("n", "from", "to", "exceedances", "tests", "scores", "passes")) {
            assertThat(read.get(field)).as(field).isEqualTo(own.get(field));
        }
        assertThat(Files.readAllLines(again).stream().map(line -> line.replaceFirst(",.*,0\\.05,", ",")))
                .containsExactlyElementsOf(Files.readAllLines(daily).stream()
                        .map(line -> line.replaceFirst(",.*,0\\.05,", ","))
                        .toList());
    }

    @Test
    void warnsOfWhatLooksLikeAMistake() {
        String book = book("pnl,var95", day ->
                new double[] {1000 * Math.abs(Places.number(day, "return")), Places.number(day, "var_0.05")});
        assertThat(Quantail.runWithInput(book, "evaluate - --column pnl --var var95 --alpha 0.01 --tests none")
                        .succeeded()
                        .err())
                .contains("its name suggests 5%", "never changes sign", "in the same unit?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "--column pnl --var pnl > name 'pnl' twice",
                "--column pnl --var nothing > --var 'nothing' is not a column",
                "--column pnl --var mixed > line 3, column 'mixed': the value has the opposite sign",
                "--column pnl --var e --es v > is an ES below its VaR",
                "--column pnl --var v --pit e > is not a probability",
                "--column pnl --var v --sigma mixed > is not a standard deviation",
                "--column pnl --var v,e --pit p > Give one for each",
                "--column pnl --var v --alpha 0.99 > use --alpha 0.01",
                "--column pnl --var v --horizon 10 > their periods overlap",
                "--column pnl --var v --from 2030-01-01 > the dates run from 2020-01-06 to 2020-01-08",
                "--column pnl --var v --sqrt-time > Add --capital",
                "--column pnl --var v --ten-day-var e > Add --capital"
            })
    void refusesWhatItWouldHaveToGuess(String options, String message) {
        Output output = Quantail.runWithInput(
                "date,pnl,v,e,mixed,p\n2020-01-06,1,2,3,2,0.7\n2020-01-07,-3,2,3,-2,0.01\n2020-01-08,1,2,3,2,0.7\n",
                "evaluate - " + options);
        assertThat(output.exitCode()).as(output.err()).isEqualTo(2);
        assertThat(output.err()).contains(message);
    }

    /** NumPy finds 6 exceedances in the last 250 days, and the mean and last VaR. */
    @Test
    void theCapitalChargeIsTheLargerOfItsTwoTerms() {
        JsonNode scaled = Quantail.result(
                "evaluate {} --column return --var var_0.01 --alpha 0.01 --capital --sqrt-time", FORECASTS);
        assertThat(Quantail.number(scaled, "/capital/multiplier")).isEqualTo(3.5);
        assertThat(Quantail.number(scaled, "/capital/charge")).isCloseTo(48.125408017296, within(1e-9));
        assertThat(scaled.at("/capital/source").asText()).isEqualTo("sqrt-time");

        String spike = book("pnl,v,ten", day -> new double[] {
            Places.number(day, "return"),
            Places.number(day, "var_0.01"),
            day.get("date").equals("2011-12-30") ? 70 : 10
        });
        JsonNode read = Quantail.runWithInput(
                        spike, "evaluate - --column pnl --var v --capital --ten-day-var ten --format json")
                .results()
                .get(0);
        assertThat(Quantail.number(read, "/capital/mean_var")).isEqualTo(11);
        assertThat(Quantail.number(read, "/capital/charge")).isEqualTo(70);
    }
}
