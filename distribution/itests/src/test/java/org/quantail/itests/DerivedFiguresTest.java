package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quantail.itests.Quantail.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Marginals and amounts of money, against what they claim to predict. */
class DerivedFiguresTest {
    private static final String SIMULATING = "parametric:paths=20000,fhs:paths=20000,evt:fraction=0.1:paths=20000";

    @TempDir
    private Path folder;

    private Path book(String name, List<String> assets, double... amounts) throws IOException {
        return Files.write(
                folder.resolve(name),
                Stream.concat(
                                Stream.of("name,amount"),
                                IntStream.range(0, amounts.length)
                                        .mapToObj(i -> assets.get(i) + "," + Math.round(amounts[i])))
                        .toList());
    }

    /** The last column is the least share of the figures that must have marginals, so that withholding all would fail. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | --correlation none,ccc,dcc --method parametric,cornish-fisher,monte-carlo:20000,vcv | 1
            2 | --correlation none,ewma --model gjr --dist ged,skewt                               | 0.75
            3 | --correlation none,dcc --method fhs,hhs,hs:500,brw,evt,gpd,caviar                  | 0.4
            4 | --correlation none,ccc,dcc --horizon 5 --method SIMULATING,vcv                     | 0.9
            5 | --horizon 10 --model gjr --dist ged --method SIMULATING,hs,parametric:scaling=sqrt | 0.7
            """)
    void aMarginalPredictsASmallTrade(long seed, String options, double leastShown) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> assets = List.of("BANK", "OIL", "RETAIL");
        double[] trade = random.doubles(3, -3000, 3000).map(Math::rint).toArray();
        double traded = Arrays.stream(trade).map(Math::abs).sum();
        Output output = Quantail.run(
                        "forecast {} --weights {} --trade {} --window 800 --alpha 0.025 --format json "
                                + options.replace("SIMULATING", SIMULATING),
                        Books.PRICES,
                        book(
                                "book.csv",
                                assets,
                                random.nextDouble(1e6, 3e6),
                                random.nextDouble(-3e6, 3e6),
                                random.nextDouble(-3e6, -1e6)),
                        book("trade.csv", assets, trade))
                .succeeded();

        int shown = 0;
        for (JsonNode result : output.results()) {
            for (String measure : List.of("var", "es")) {
                if (result.at("/positions/0/marginal_" + measure).isNull()) {
                    assertThat(result.get("withheld").asText()).contains("the figure");
                    assertThat(output.err()).contains("are withheld at");
                    continue;
                }
                shown++;
                double[] marginals = result.get("positions")
                        .valueStream()
                        .mapToDouble(one -> number(one, "/marginal_" + measure) / 100)
                        .toArray();
                assertThat(IntStream.range(0, 3)
                                .mapToDouble(i -> marginals[i] * trade[i])
                                .sum())
                        .as("%s by %s, %s", measure, result.get("method"), result.get("correlation"))
                        .isCloseTo(
                                number(result, "/trade/incremental_" + measure + "_amount"),
                                within(0.05
                                        * traded
                                        * Arrays.stream(marginals)
                                                .map(Math::abs)
                                                .max()
                                                .orElseThrow()));
                assertThat(result.get("positions")
                                .valueStream()
                                .mapToDouble(one -> number(one, "/component_" + measure + "_amount"))
                                .sum())
                        .isCloseTo(number(result, "/" + measure + "_amount"), withinPercentage(1e-8));
            }
        }
        assertThat(shown / (2.0 * output.results().size())).isGreaterThanOrEqualTo(leastShown);
    }

    @ParameterizedTest
    @CsvSource({"1, long, 1", "-1, short, 1", "1, long, 10", "-1, short, 10"})
    void aBookOfOnePositionIsItsSeries(int sign, String side, int horizon) throws IOException {
        String options =
                " --model gjr --dist ged --method parametric:paths=2000,fhs:paths=2000,hs --alpha 0.05 --horizon "
                        + horizon;
        List<JsonNode> series =
                Quantail.results("forecast {} --column OIL --position 1000000 --side " + side + options, Books.PRICES);

        for (String correlation : List.of("none", "dcc")) {
            List<JsonNode> book = Quantail.results(
                    "forecast {} --weights {} --side long --correlation " + correlation + options,
                    Books.PRICES,
                    book("one.csv", List.of("OIL"), sign * 1e6));
            assertThat(book)
                    .zipSatisfy(
                            series,
                            (own, alone) -> List.of("/var_amount", "/es_amount")
                                    .forEach(field -> assertThat(number(own, field))
                                            .isCloseTo(number(alone, field), withinPercentage(0.01))));
        }
    }

    @Test
    void marginsThatDrawTheirOwnMeasureHaveMarginalsOverSeveralDays() throws IOException {
        List<Map<String, String>> days = Places.rows(Places.SAMPLE);
        Path earlier = Files.write(
                folder.resolve("earlier.csv"),
                Stream.concat(
                                Stream.of("date,open,high,low,close"),
                                IntStream.range(1000, days.size())
                                        .mapToObj(day -> days.get(day).get("date") + ","
                                                + Stream.of("open", "high", "low", "close")
                                                        .map(days.get(day - 1000)::get)
                                                        .collect(Collectors.joining(","))))
                        .toList());
        List<String> assets = List.of("sp500", "earlier");

        JsonNode result = Quantail.result(
                "forecast SAMPLE {} --weights {} --trade {} --model realgarch --correlation ccc --horizon 10"
                        + " --method parametric:paths=20000 --to 2019-12-31 --window 800 --alpha 0.025 --side long",
                earlier,
                book("book.csv", assets, 1e6, 1e6),
                book("trade.csv", assets, 3000, 0));

        assertThat(number(result, "/positions/0/marginal_es") / 100 * 3000)
                .isCloseTo(number(result, "/trade/incremental_es_amount"), withinPercentage(5));
    }

    @Test
    void pastPeriodsOfABookAreThoseOfPositionsThatAreHeld() {
        IntToDoubleFunction profit = last -> IntStream.range(0, Books.AMOUNTS.length)
                .mapToDouble(i -> Books.AMOUNTS[i]
                        * (Places.number(Books.DAYS.get(last), Books.NAMES.get(i))
                                        / Places.number(Books.DAYS.get(last - 10), Books.NAMES.get(i))
                                - 1))
                .sum();
        Path daily = folder.resolve("daily.csv");
        String line = " {} --weights {} --method hs:500 --horizon 10 --alpha 0.01 --side long";

        JsonNode forecast = Quantail.result("forecast" + line, Books.PRICES, Books.BOOK);
        Quantail.result("backtest" + line + " --test 20 --forecasts {}", Books.PRICES, Books.BOOK, daily);

        assertThat(number(forecast, "/es_amount"))
                .isCloseTo(
                        -IntStream.rangeClosed(1001, 1500)
                                .mapToDouble(profit)
                                .sorted()
                                .limit(5)
                                .average()
                                .orElseThrow(),
                        within(1e-4));
        assertThat(Places.number(Places.rows(daily).get(1), "return") * 12e6 / 100)
                .isCloseTo(profit.applyAsDouble(1500), within(1e-4));
    }

    /** The mean of the losses in money lies between VaR and, for a long position, the loss at the mean log return. */
    @Test
    void everyLawAndMethodGivesAMeanLossInMoney() {
        Function<String, String> all = kind -> Quantail.results("components " + kind).stream()
                .map(row -> row.get("id").asText())
                .collect(Collectors.joining(","));
        String line = "forecast SAMPLE --from 2016-01-01 --position 1 --alpha 0.025 ";

        for (String options :
                List.of("--dist " + all.apply("dist"), "--method " + all.apply("method"), "--model sv --dist normal")) {
            assertThat(Quantail.results(line + options)).allSatisfy(row -> {
                double sign = row.get("side").asText().equals("long") ? -1 : 1;
                double atMean = sign * Math.expm1(sign * number(row, "/es") / 100);
                assertThat(sign * (number(row, "/es_amount") / atMean - 1))
                        .as("%s", row)
                        .isBetween(sign < 0 ? 1e-6 : -1e-12, 0.05);
            });
        }
    }

    @Test
    void aBacktestAveragesEachDaysMoney() {
        Path daily = folder.resolve("daily.csv");

        JsonNode result = Quantail.result(
                "backtest SAMPLE --model garch --refit 50 --test 100 --alpha 0.01 --side long --position 1 --tests none --forecasts {}",
                daily);

        assertThat(number(result, "/average_var_amount"))
                .isCloseTo(
                        Places.rows(daily).stream()
                                .mapToDouble(day -> -Math.expm1(-Places.number(day, "var") / 100))
                                .average()
                                .orElseThrow(),
                        within(1e-12));
    }

    /** The figures are those of NumPy: a simulation of 400,000 paths of the same margins, and the five worst of 500 periods. */
    @Test
    void theCrisisOf2008() throws IOException {
        Path prices = Places.external("data/dji30.csv");
        String line = "forecast {} --alpha 0.01 --side long --horizon 10 ";

        assertThat(number(
                        Quantail.result(
                                line + "--weights {} --correlation ccc --model gjr --method fhs",
                                prices,
                                Places.external("reported/book-five-stocks.csv")),
                        "/positions/2/component_es_amount"))
                .isCloseTo(820_371, withinPercentage(5));
        assertThat(number(
                        Quantail.result(
                                line + "--column AIG --to 2008-09-16 --method hs:500 --position 1000000", prices),
                        "/es_amount"))
                .isCloseTo(527_721.539, within(0.01));
        Output two = Quantail.run(
                line + "--weights {} --to 2008-09-17 --model gjr --correlation none,ccc --format json",
                prices,
                book("aig.csv", List.of("AIG", "KO"), 1e6, 1e3));
        assertThat(two.results())
                .hasSize(2)
                .allSatisfy(row -> assertThat(number(row, "/es_amount")).isBetween(9e5, 1.001e6));
        assertThat(two.err()).contains("which is impossible");
    }

    @Test
    void aModelThatMissesItsOwnTailsIsNamed() throws IOException {
        double[] returns = Places.lastReturns(1100);
        double[] stale = new double[returns.length];
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(stale, day -> random.nextDouble() < 0.6 ? 0 : returns[day]);

        assertThat(Quantail.run(
                                "forecast {} --returns percent",
                                Places.writeReturns(folder.resolve("stale.csv"), stale))
                        .err())
                .contains("does not fit the tails of its own 1,100 days", "likely too low");
        assertThat(Quantail.run("forecast SAMPLE").succeeded().err()).isEmpty();
    }
}
