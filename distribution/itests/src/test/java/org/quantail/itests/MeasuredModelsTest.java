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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that read a measure, through each command. The expected values are from NumPy. */
class MeasuredModelsTest {
    private static final String LEVEL = " --alpha 0.01 --side long";

    @TempDir
    private Path folder;

    static List<Map<String, String>> references() {
        return Places.reference("realgarch.csv");
    }

    @ParameterizedTest
    @MethodSource("references")
    void realizedGarchAgreesWithTheReference(Map<String, String> row) {
        Path file = row.get("measure").equals("range") ? Places.SAMPLE : Places.external("data/" + row.get("file"));
        String model = " {} --model realgarch --measure " + row.get("measure") + " --mean " + row.get("mean")
                + " --dist " + row.get("dist") + (row.get("file").startsWith("spy") ? " --returns percent" : "");
        String fixed = model + " --fix " + row.get("parameters").replace(' ', ',');
        JsonNode fit = Quantail.result("fit" + fixed + " --tests none", file);
        JsonNode forecast = Quantail.result("forecast" + fixed + LEVEL, file);
        assertThat(Quantail.number(fit, "/loglik")).isCloseTo(Places.number(row, "loglik"), within(1e-5));
        assertThat(Quantail.number(fit, "/loglik_joint")).isCloseTo(Places.number(row, "loglik_joint"), within(1e-5));
        assertThat(Quantail.number(forecast, "/sigma")).isCloseTo(Places.number(row, "next_sigma"), within(1e-5));
        assertThat(Quantail.number(forecast, "/var")).isCloseTo(Places.number(row, "next_var_long_0.01"), within(1e-5));
        assertThat(Quantail.number(Quantail.result("fit" + model + " --tests none", file), "/loglik_joint"))
                .isGreaterThan(Places.number(row, "best_joint") - 0.01);
    }

    @Test
    void harAgreesWithTheReference() {
        JsonNode fit = Quantail.result("fit {} --model har --tests none", Places.external("data/spx-realised.csv"));
        assertThat(fit.get("measure").asText()).isEqualTo("rv5");
        Map.of("omega", -0.1171515568, "daily", 0.3830408248, "weekly", 0.3716503643, "monthly", 0.191550079)
                .forEach((name, value) -> assertThat(Quantail.number(fit, "/parameters/" + name + "/estimate"))
                        .isCloseTo(value, withinPercentage(1e-4)));
    }

    @ParameterizedTest
    @CsvSource({"rv:1, 3.311388446, 0.913074885", "rv:5, 3.355498349, 0.9760156018"})
    void realisedVarianceAgreesWithTheReference(String measure, double second, double last) {
        Path daily = folder.resolve("daily.csv");
        Quantail.run(
                        "fit {} --column STOCK --measure {} --model har --mean zero --dist normal --tests none --volatility {}"
                                + " --fix omega=0,daily=0.5,weekly=0,monthly=0,sigma_u=1,scale=1",
                        Places.external("data/minutes.csv"),
                        measure,
                        daily)
                .succeeded();
        List<Map<String, String>> rows = Places.rows(daily);
        assertThat(Places.number(rows.get(0), "measure")).isCloseTo(second, withinPercentage(1e-4));
        assertThat(Places.number(rows.get(rows.size() - 1), "measure")).isCloseTo(last, withinPercentage(1e-4));
    }

    @Test
    void onlyTheModelThatLacksAMeasureFailsAndItSaysWhatToAdd() throws IOException {
        Output output = Quantail.run(
                "forecast {} --returns percent --model garch,realgarch --format json" + LEVEL,
                Places.writeReturns(folder.resolve("r.csv"), Places.lastReturns(300)));
        assertThat(output.results()).extracting(row -> row.has("error")).containsExactlyInAnyOrder(false, true);
        assertThat(output.err()).contains("Add the columns open, high and low");
        assertThat(Quantail.run("forecast SAMPLE --measure range").err()).contains("--measure cannot apply");
        assertThat(Quantail.run("forecast SAMPLE --model har").succeeded().err())
                .contains("the measure is the day's range");
    }

    @ParameterizedTest
    @ValueSource(strings = {"realgarch", "har"})
    void aBacktestASavedModelAndAFileThatEndsThereGiveOneForecast(String model) {
        Path saved = folder.resolve("model.json");
        Path daily = folder.resolve("daily.csv");
        Quantail.run(
                        "backtest SAMPLE --from 2017-01-01 --to 2020-03-16 --model {} --test 11 --refit 11 --window expanding --tests none --forecasts {}"
                                + LEVEL,
                        model,
                        daily)
                .succeeded();
        List<Map<String, String>> rows = Places.rows(daily);
        JsonNode first = Quantail.result("forecast SAMPLE --from 2017-01-01 --to 2020-02-28 --model {}" + LEVEL, model);
        Quantail.run("fit SAMPLE --from 2017-01-01 --to 2020-02-28 --model {} --tests none --save {}", model, saved)
                .succeeded();
        JsonNode last = Quantail.result("forecast SAMPLE --from 2020-02-20 --to 2020-03-13 --load {}" + LEVEL, saved);
        assertThat(Quantail.number(first, "/var")).isCloseTo(Places.number(rows.get(0), "var"), within(1e-9));
        assertThat(Quantail.number(last, "/var")).isCloseTo(Places.number(rows.get(10), "var"), within(1e-9));
    }

    @Test
    void theMeasuresOwnParametersCostNoDegreesOfFreedom() {
        assertThat(Quantail.number(
                        Quantail.result("fit SAMPLE --from 2017-01-01 --model realgarch --tests arch-lm"),
                        "/tests/arch-lm/p_value"))
                .isBetween(0.0, 1.0);
    }

    @Test
    void aSavedModelWithInputsStillOpens() {
        Path saved = Places.ROOT.resolve("distribution/itests/src/test/resources/formats/models-1/with-inputs.json");
        String fixed =
                " --model realgarch --mean zero --dist normal --fix omega=0.2,alpha1=0.3,beta1=0.7,level=-0.7,slope=0.9,tau1=-0.1,tau2=0.15,sigma_u=0.7";
        assertThat(Quantail.number(
                        Quantail.result("forecast SAMPLE --from 2020-01-20 --load {}" + LEVEL, saved), "/var"))
                .isCloseTo(Quantail.number(Quantail.result("forecast SAMPLE" + fixed + LEVEL), "/var"), within(1e-6));
    }

    @Test
    void aBookOfOneAssetHasThatAssetsMeasure() throws IOException {
        Path book = Files.writeString(folder.resolve("book.csv"), "name,weight\nsp500,1\n");
        String options =
                " SAMPLE --from 2016-01-01 --to 2019-12-31 --model realgarch --mean zero --dist normal" + LEVEL;
        // A book's returns are simple, and a series' are logs.
        assertThat(Quantail.number(
                        Quantail.result("forecast" + options + " --weights {} --correlation ccc", book), "/sigma"))
                .isCloseTo(Quantail.number(Quantail.result("forecast" + options), "/sigma"), withinPercentage(1));
        Files.writeString(book, "name,weight\nsp500,1\ntwin,1\n");
        assertThat(Quantail.run(
                                "forecast {}" + options + " --weights {}",
                                Files.copy(Places.SAMPLE, folder.resolve("twin.csv")),
                                book)
                        .err())
                .contains("Add --correlation");
    }

    @ParameterizedTest
    @CsvSource({
        "garch, 'omega=0.02,alpha1=0.1,beta1=0.85', -7042.890798",
        "egarch, 'omega=0,alpha1=0.15,gamma1=-0.1,beta1=0.95', -6965.456554"
    })
    void anAdditiveRegressorJoinsOmega(String model, String fixed, double expected) {
        JsonNode fit = Quantail.result(
                "fit SAMPLE --model {} --mean zero --dist normal --variance-regressors volume:1 --regressor-form additive --tests none --fix {}",
                model,
                fixed + ",v_volume_lag1=4e-12");
        assertThat(Quantail.number(fit, "/loglik")).isCloseTo(expected, within(1e-5));
    }
}
