package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quantail.itests.Quantail.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers of a book, against closed forms and single series. */
class PortfolioRiskTest {
    // The normal law's quantile at 99%, and its mean beyond that.
    private static final double Z = 2.3263478740408408;
    private static final double Z_TAIL = 2.665214220345808;

    @TempDir
    private Path folder;

    private static JsonNode example(String options, Object... more) {
        return Quantail.result(
                "forecast {} --weights {} --alpha 0.01 --side long " + options,
                Stream.concat(Stream.of(Books.PRICES, Books.BOOK), Stream.of(more))
                        .toArray());
    }

    private static double mean(double[] x) {
        return Arrays.stream(x).average().orElseThrow();
    }

    private static double covariance(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(t -> x[t] * y[t]).sum() / x.length - mean(x) * mean(y);
    }

    private static double normalVar(double[] profits) {
        return Z * Math.sqrt(covariance(profits, profits)) - mean(profits);
    }

    @Test
    void varianceCovarianceEqualsTheClosedForm() {
        JsonNode result = example("--correlation sample --trade {}", Books.TRADE);
        double[] profits = Books.profits(Books.AMOUNTS);
        double sigma = Math.sqrt(covariance(profits, profits));
        assertThat(number(result, "/var_amount")).isCloseTo(normalVar(profits), withinPercentage(1e-3));
        assertThat(number(result, "/es_amount")).isCloseTo(Z_TAIL * sigma - mean(profits), withinPercentage(1e-3));
        assertThat(number(result, "/var") * 12e6 / 100).isCloseTo(number(result, "/var_amount"), within(1e-6));
        double alone = 0;
        for (int i = 0; i < Books.AMOUNTS.length; i++) {
            double amount = Books.AMOUNTS[i];
            double[] own = Arrays.stream(Books.returns(Books.NAMES.get(i)))
                    .map(r -> amount * r)
                    .toArray();
            double component = Z * covariance(own, profits) / sigma - mean(own);
            assertThat(number(result, "/positions/" + i + "/component_var_amount"))
                    .isCloseTo(component, within(1.0));
            assertThat(number(result, "/positions/" + i + "/marginal_var"))
                    .isCloseTo(100 * component / amount, within(1e-4));
            alone += normalVar(own);
        }
        assertThat(number(result, "/diversification_var_amount")).isCloseTo(alone - normalVar(profits), within(5.0));
        assertThat(number(result, "/trade/incremental_var_amount"))
                .isCloseTo(
                        normalVar(Books.profits(3e6, -2e6, 1.5e6, 1.5e6, -1e6, 2.5e6)) - normalVar(profits),
                        within(5.0));
    }

    @Test
    void ewmaIsRiskMetricsOnTheBooksOwnHistory() {
        assertThat(number(example("--correlation ewma:0.97"), "/var"))
                .isCloseTo(
                        number(example("--mean zero --model riskmetrics:0.97 --dist normal"), "/var"), within(1e-10));
    }

    @Test
    void historicalComponentsOfEsAreEachPositionsMeanLossInTheTail() {
        JsonNode result = example("--method hs:500");
        double[] profits = Books.profits(Books.AMOUNTS);
        double[] oil = Books.returns("OIL");
        double expected = IntStream.range(profits.length - 500, profits.length)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> profits[t]))
                .limit(5)
                .mapToDouble(t -> -2.5e6 * oil[t] / 5)
                .sum();
        assertThat(number(result, "/positions/2/component_es_amount")).isCloseTo(expected, within(1e-4));
    }

    /** With constant volatilities, replaying whole days must give back the book's own history, joint crashes and all. */
    @Test
    void filteredSimulationKeepsEachDayWhole() {
        JsonNode filtered = example("--correlation sample --method fhs");
        JsonNode historical = example("--method hs:1500");
        for (String field : List.of("/var", "/es", "/positions/1/component_es")) {
            assertThat(number(filtered, field)).isCloseTo(number(historical, field), within(1e-9));
        }
    }

    @Test
    void theJointTFindsTheDegreesOfFreedomThatWereSimulated() {
        assertThat(number(example("--correlation dcc"), "/details/nu/estimate")).isBetween(5.0, 10.0);
    }

    @Test
    void severalDaysOfConstantNormalRiskGrowAsTheSquareRoot() {
        String options = "--correlation sample --mean zero --method parametric:paths=40000";
        assertThat(number(example(options + " --horizon 4"), "/var"))
                .isCloseTo(2 * number(example(options), "/var"), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "sample:ledoit-wolf", "ewma", "ccc", "dcc"})
    void aPositionAndItsOppositeHaveNoRisk(String correlation) throws IOException {
        Path prices = Books.table(
                folder.resolve("twins.csv"),
                "A,B,C",
                day -> day.get("OIL") + "," + 2 * Places.number(day, "OIL") + "," + day.get("BANK"));
        String line = "forecast {} --window 300 --weights {} --correlation " + correlation;
        JsonNode hedged =
                Quantail.result(line, prices, Books.write(folder.resolve("w.csv"), "name,amount", "A,500", "B,-500"));
        assertThat(number(hedged, "/var_amount")).isZero();
        assertThat(number(hedged, "/es")).isZero();
        assertThat(number(hedged, "/diversification_var")).isPositive().isEqualTo(number(hedged, "/undiversified_var"));

        JsonNode beside = Quantail.result(
                line, prices, Books.write(folder.resolve("w.csv"), "name,weight", "A,5", "B,-5", "C,1"));
        JsonNode alone =
                Quantail.result(line, prices, Books.write(folder.resolve("w.csv"), "name,weight", "A,0", "C,1"));
        assertThat(number(beside, "/var")).isCloseTo(number(alone, "/var"), withinPercentage(1e-4));
    }

    @Test
    void stressHoldsTodaysAmountsThroughTheRange() {
        Output output = Quantail.run(
                        "forecast {} --weights {} --method hs --stress spring=2016-03-05:2016-04-29 --format json",
                        Books.PRICES,
                        Books.BOOK)
                .succeeded();
        assertThat(output.err()).doesNotContain("--stress");
        JsonNode book = output.json().get("portfolio");
        Function<String, Map<String, String>> close = date -> Books.DAYS.stream()
                .filter(day -> day.get("date").equals(date))
                .findFirst()
                .orElseThrow();
        double loss = IntStream.range(0, Books.AMOUNTS.length)
                .mapToDouble(i -> Books.AMOUNTS[i]
                        * (1
                                - Places.number(close.apply("2016-04-29"), Books.NAMES.get(i))
                                        / Places.number(close.apply("2016-03-04"), Books.NAMES.get(i))))
                .sum();
        assertThat(number(book, "/stress/0/loss_amount")).isCloseTo(loss, within(1e-4));
        assertThat(number(book, "/worst_days/0/loss_amount"))
                .isCloseTo(-Arrays.stream(Books.profits(Books.AMOUNTS)).min().orElseThrow(), within(1e-4));
    }
}
