package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model that {@code fit --save} carries to {@code forecast --load}. */
class SavedModelsTest extends DeployFixture {
    private static final String FIT = "fit SAMPLE --tests none --from 2018-01-02 --to 2019-12-31 --save {} ";
    private static final String LEVEL = " --alpha 0.01 --side long";

    private Path saved() {
        return folder.resolve("model.json");
    }

    private double loaded(String options) {
        return Quantail.number(Quantail.result("forecast SAMPLE --load {} " + options + LEVEL, saved()), "/var");
    }

    private void assertRefused(String line, Object data, String words) {
        Output output = Quantail.run("forecast {} --load {} " + line, data, saved());
        assertThat(output.exitCode()).as(output.err()).isEqualTo(2);
        assertThat(output.err()).contains(words);
    }

    /** The 503 returns of 2018 and 2019 are followed by 74, so a backtest of those with one refit has the same window. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--model gjr --dist skewt",
                "--model figarch --mean arma:1:0",
                "--model garch --in-mean sigma --variance-targeting",
                "--model egarch --mean-regressors volume:1"
            })
    void forecastsAsABacktestDoesBetweenRefitsHoweverMuchOfThePastTheFileHas(String model) {
        Quantail.run(FIT + model, saved()).succeeded();
        Path daily = folder.resolve("daily.csv");
        Quantail.run(
                        "backtest SAMPLE --window 503 --test 74 --refit 74 --tests none --forecasts {} " + model
                                + LEVEL,
                        daily)
                .succeeded();
        double expected = Places.number(Places.rows(daily).get(73), "var");
        assertThat(loaded("--to 2020-04-16")).isCloseTo(expected, within(1e-9));
        assertThat(loaded("--to 2020-04-16 --from 2019-12-30")).isCloseTo(expected, within(1e-9));
        assertThat(loaded("--to 2019-12-31"))
                .isCloseTo(Places.number(Places.rows(daily).get(0), "var"), within(1e-9));
    }

    /** With so slow a decay, a start-up variance from any other days would show. */
    @Test
    void startsUpOnTheSavedDays() throws IOException {
        double[] returns = Places.lastReturns(120);
        Path early = Places.writeReturns(folder.resolve("early.csv"), Arrays.copyOf(returns, 60));
        Path late = Places.writeReturns(folder.resolve("late.csv"), Arrays.copyOfRange(returns, 45, 120));
        Quantail.run(
                        "fit {} --returns percent --mean zero --model riskmetrics:0.99 --dist normal --tests none --save {}",
                        early,
                        saved())
                .succeeded();
        double variance =
                Arrays.stream(returns, 0, 60).map(r -> r * r).average().orElseThrow();
        for (double r : returns) {
            variance = 0.99 * variance + 0.01 * r * r;
        }
        assertThat(Quantail.number(Quantail.result("forecast {} --returns percent --load {}", late, saved()), "/sigma"))
                .isCloseTo(Math.sqrt(variance), within(1e-10));
        assertRefused("--returns decimal", late, "times the size");
    }

    @Test
    void refusesAnotherSeriesThePastAndOptionsThatCannotApply() throws IOException {
        Quantail.run(FIT, saved()).succeeded();
        assertRefused("--column open", Places.SAMPLE, "this is not the series sp500");
        assertRefused("--to 2019-06-28", Places.SAMPLE, "would look ahead");
        assertRefused("--dist normal", Places.SAMPLE, "cannot apply");
        assertRefused("--method hs", Places.SAMPLE, "uses no model");
        assertThat(Quantail.run("forecast SAMPLE --from 2020-02-03 --load {}", saved())
                        .succeeded()
                        .err())
                .contains("do not overlap", "starts afresh");
        String text = Files.readString(saved());
        Files.writeString(saved(), text.replaceFirst("\"omega\": 0", "\"omega\": 1"));
        assertRefused("", Places.SAMPLE, "not the model that was saved");
        Files.writeString(saved(), text.substring(0, text.length() / 2));
        assertRefused("", Places.SAMPLE, "is damaged");
    }

    @Test
    void findsEachSeriesModelsUnderAnotherName() {
        Quantail.run(FIT + "--column open,close --dist normal", saved()).succeeded();
        assertThat(loaded("--to 2019-12-31 --column adjclose"))
                .isCloseTo(
                        Quantail.number(
                                Quantail.result(
                                        "forecast SAMPLE --from 2018-01-02 --to 2019-12-31 --dist normal" + LEVEL),
                                "/var"),
                        within(1e-9));
        assertRefused("--column high", Places.SAMPLE, "no model of this series");
    }

    @Test
    void noticesAPluginThatIsMissingOrChanged() throws Exception {
        restart();
        deploy(PluginJar.ewma("1.0.0", 0.9), "").succeeded();
        quantail.run(FIT + "--model ewma", saved()).succeeded();
        assertRefused("", Places.SAMPLE, "It came from " + PluginJar.NAME + " 1.0.0");
        deploy(PluginJar.ewma("1.1.0", 0.9), "").succeeded();
        assertThat(quantail.run("forecast SAMPLE --load {}", saved())
                        .succeeded()
                        .err())
                .contains("1.1.0", "still gives the saved likelihood");
        deploy(PluginJar.ewma("2.0.0", 0.8), "").succeeded();
        Output changed = quantail.run("forecast SAMPLE --load {}", saved());
        assertThat(changed.exitCode()).isEqualTo(2);
        assertThat(changed.err()).contains("2.0.0", "not the model that was saved");
    }

    @Test
    void aFileOfVersion1Loads() throws IOException {
        Path fixture = RunFiles.fixture("models-1/model.json");
        JsonNode series = new Output(0, Files.readString(fixture), "").json().at("/series/0");
        JsonNode parameters = series.at("/models/0/parameters");
        double mu = Quantail.number(parameters, "/mu");
        double alpha = Quantail.number(parameters, "/alpha1");
        double beta = Quantail.number(parameters, "/beta1");
        // It was fitted on 60 days that 300 follow, by when the start-up has faded.
        double variance = 1;
        for (double r : Places.lastReturns(360)) {
            variance = Quantail.number(parameters, "/omega") + alpha * (r - mu) * (r - mu) + beta * variance;
        }
        assertThat(Quantail.number(Quantail.result("forecast SAMPLE --load {}", fixture), "/sigma"))
                .isCloseTo(Math.sqrt(variance), within(1e-8));
    }
}
