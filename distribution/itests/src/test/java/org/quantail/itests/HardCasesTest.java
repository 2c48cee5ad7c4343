package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Horizons for every model, and the data on which estimation tends to go wrong. */
class HardCasesTest {
    @TempDir
    private Path folder;

    static Stream<String> models() {
        return Quantail.results("components model").stream()
                .map(row -> row.get("id").asText());
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelForecastsAtOneTwoAndTenDays(String model) {
        double last = 0;
        for (int horizon : new int[] {1, 2, 10}) {
            JsonNode row = Quantail.result(
                    "forecast SAMPLE --from 2015-01-01 --to 2018-12-31 --model {} --horizon {} --method parametric:5000 --alpha 0.01 --side long",
                    model,
                    horizon);
            assertThat(Quantail.number(row, "/var"))
                    .isGreaterThan(last)
                    .isBetween(
                            1.5 * Quantail.number(row, "/sigma") / Math.sqrt(horizon),
                            6 * Quantail.number(row, "/sigma"));
            last = Quantail.number(row, "/var");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"garch:2:1", "gjr", "cgarch", "riskmetrics", "figarch"})
    void theClosedFormVarianceOfTenDaysAgreesWithSimulation(String model) {
        String options = " SAMPLE --from 2019-01-01 --mean arma:1:0 --dist normal --model " + model;
        double[] sums = new double[5000];
        Quantail.run("simulate" + options + " --days 10 --paths 5000 --format csv")
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(cells -> sums[Integer.parseInt(cells[5]) - 1] += Double.parseDouble(cells[7]));
        double mean = Arrays.stream(sums).average().orElseThrow();
        double[] squares =
                Arrays.stream(sums).map(sum -> (sum - mean) * (sum - mean)).toArray();
        double error = Math.sqrt(StatUtils.variance(squares) / sums.length);
        double sigma = Quantail.number(
                Quantail.result("forecast" + options + " --horizon 10 --method parametric:1000"), "/sigma");
        assertThat(sigma * sigma).isCloseTo(StatUtils.mean(squares), within(4 * error));
    }

    @Test
    void aLongHorizonSettlesAtTheLongRunLevel() {
        String line =
                "forecast SAMPLE --dist normal --fix mu=0,omega=0.08,alpha1=0.08,beta1=0.9 --method parametric:1000 --horizon {}";
        IntToDoubleFunction variance = days -> Math.pow(Quantail.number(Quantail.result(line, days), "/sigma"), 2);
        assertThat(variance.applyAsDouble(1000) - variance.applyAsDouble(999))
                .isCloseTo(0.08 / (1 - 0.98), within(1e-6));
    }

    @Test
    void egarchFitsAWindowThatOtherPackagesDoNot() throws IOException {
        double[] returns = Places.rows(Places.external("data/dem2gbp.csv")).subList(772, 1272).stream()
                .mapToDouble(row -> Places.number(row, "return"))
                .toArray();
        String options = " {} --returns percent --mean arma:1:0 --model egarch --dist t";
        Path file = Places.writeReturns(folder.resolve("window.csv"), returns);
        assertThat(Quantail.result("fit" + options, file).get("converged").booleanValue())
                .isTrue();
        assertThat(Quantail.number(Quantail.result("forecast" + options, file), "/sigma")
                        / Math.sqrt(StatUtils.variance(returns)))
                .isBetween(0.3, 3.0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHugeDayOrManyZerosGiveASaneForecastAndAWarning(boolean outlier) throws IOException {
        double[] returns = Arrays.copyOf(Places.lastReturns(1500), 1000);
        double deviation = Math.sqrt(StatUtils.variance(returns));
        RandomGenerator random = new SplittableRandom(1);
        Arrays.setAll(
                returns,
                t -> outlier
                        ? (t == 600 ? -50 * deviation : returns[t])
                        : (random.nextDouble() < 0.3 ? 0 : returns[t]));
        Output output = Quantail.run(
                "forecast {} --returns percent --model garch,gjr,egarch,aparch,figarch --dist normal,t --alpha 0.01 --side long --format json",
                Places.writeReturns(folder.resolve("r.csv"), returns));
        assertThat(output.err()).contains(outlier ? "not a wrong price" : "returns are zero");
        assertThat(output.results()).hasSize(10).allSatisfy(row -> {
            // Only thin tails, which cannot explain the huge day, may end in an error rather than a number.
            if (outlier && row.has("error") && row.get("dist").asText().equals("normal")) {
                assertThat(row.get("error").asText()).contains("did not converge");
            } else {
                assertThat(Quantail.number(row, "/var") / deviation).isBetween(1.0, 10.0);
            }
        });
    }

    /** The maximum lies where a weight near lag 450 touches 0, on a boundary that bends sharply. */
    @Test
    void figarchConvergesOnTheEdgeOfItsRegion() {
        Output output = Quantail.run(
                        "fit {} --to 1992-02-03 --model figarch --tests none --format json",
                        Places.external("data/athens.csv"))
                .succeeded();
        assertThat(output.results().get(0).get("converged").booleanValue()).isTrue();
        assertThat(output.err()).contains("edge of the condition that every weight");
    }
}
