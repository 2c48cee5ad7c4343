package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes and P&amp;L. The file has the same moves as percent returns, as money, and as the steps of a yield. */
class OwnUnitTest {
    private static final String PNL = " --column pnl --returns pnl";
    private static final String YIELD = " --column yield --changes absolute";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void write() throws IOException {
        StringBuilder text = new StringBuilder("percent,pnl,yield,limit,bound\n,,0.5,,\n");
        double level = 0.5;
        for (double move : Places.lastReturns(600)) {
            level += move / 100;
            text.append(String.format(Locale.ROOT, "%.12f,%.8f,%.14f,20000,0.02\n", move, 10_000 * move, level));
        }
        file = Files.writeString(folder.resolve("moves.csv"), text);
    }

    @ParameterizedTest
    @CsvSource({
        "describe {} --tests none, /statistics/sd",
        "fit {} --tests none, /parameters/mu/estimate",
        "simulate {} --days 1, /return",
        "forecast {} --alpha 0.01 --side long --horizon 10 --method fhs, /es",
        "backtest {} --model garch --alpha 0.01 --side long --window 300 --refit 300 --tests traffic-light --capital --sqrt-time, /capital/charge"
    })
    void everyCommandAnswersInTheColumnsUnit(String command, String figure) {
        JsonNode percent = Quantail.result(command + " --column percent --returns percent", file);
        JsonNode money = Quantail.result(command + PNL, file);
        JsonNode changes = Quantail.result(command + YIELD, file);
        assertThat(Quantail.number(money, figure))
                .isCloseTo(10_000 * Quantail.number(percent, figure), withinPercentage(0.01));
        assertThat(Quantail.number(changes, figure))
                .isCloseTo(Quantail.number(percent, figure) / 100, withinPercentage(0.01));
        assertThat(percent.has("unit")).isFalse();
        assertThat(money.get("unit").asText()).isEqualTo("pnl");
        assertThat(changes.get("unit").asText()).isEqualTo("absolute");
        assertThat(Quantail.run(command + PNL, file).succeeded().out())
                .doesNotContain("percent")
                .doesNotContainPattern("\\d{3}%|e\\+0\\d%|\\.\\d\\d%");
    }

    @Test
    void evaluateTakesEither() {
        long losses =
                Arrays.stream(Places.lastReturns(600)).filter(move -> move < -2).count();
        String evaluate = "evaluate {} --alpha 0.05 --tests kupiec --var ";
        assertThat(Quantail.result(evaluate + "limit" + PNL, file)
                        .get("exceedances")
                        .asLong())
                .isEqualTo(losses);
        assertThat(Quantail.result(evaluate + "bound" + YIELD, file)
                        .get("exceedances")
                        .asLong())
                .isEqualTo(losses);
    }

    @Test
    void aSavedModelKeepsItsUnit() {
        Path saved = folder.resolve("model.json");
        Quantail.run("fit {} --tests none --save {}" + PNL, file, saved).succeeded();
        String forecast = "forecast {} --alpha 0.01 --side long";
        assertThat(Quantail.number(Quantail.result(forecast + " --load {}" + PNL, file, saved), "/var"))
                .isCloseTo(Quantail.number(Quantail.result(forecast + PNL, file), "/var"), withinPercentage(1e-6));
        assertThat(Quantail.run(forecast + " --load {}" + YIELD, file, saved).err())
                .contains("has models of P&L", "--returns pnl");
    }

    @Test
    void aKeptRunReplaysAndItsReportShowsNoPercent() throws Exception {
        Path run = folder.resolve("run");
        Quantail.run("describe {} --out {} --report {}" + YIELD, file, run, folder.resolve("report.html"))
                .succeeded();
        assertThat(Quantail.run("replay {}", run).succeeded().out()).contains("Identical");
        assertThat(Files.readString(folder.resolve("report.html")))
                .containsPattern("Daily changes have a standard deviation of 0\\.0\\d+\\.");
        assertThat(Chromium.read(folder).get("charts").fieldNames())
                .toIterable()
                .contains("Changes");
    }

    @ParameterizedTest
    @CsvSource({
        PNL + " --position 1000, money already",
        YIELD + " --position 1000, multiply them",
        YIELD + " --weights SAMPLE, must be prices or returns",
        YIELD + " --returns percent, Give one of them",
        PNL + " --simple-returns, Add --returns percent or decimal"
    })
    void whatCannotApplyIsRefused(String options, String message) {
        Output output = Quantail.run("forecast {} " + options, file);
        assertThat(output.exitCode()).isEqualTo(2);
        assertThat(output.err()).contains(message);
    }
}
