package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quantail.itests.Quantail.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A book's files, backtests and kept runs. */
class PortfolioRunsTest {
    @TempDir
    private Path folder;

    @Test
    void pricesAreAlignedBeforeReturnsAreTaken() throws IOException {
        String holiday = Books.DAYS.get(700).get("date");
        Path bank = Books.table(
                folder.resolve("BANK.csv"), "close", day -> day.get("date").equals(holiday) ? "" : day.get("BANK"));
        // Lowe's ticker must not be taken for a column of lows.
        Path low = Books.table(folder.resolve("LOW.csv"), "LOW,CLOSE", day -> day.get("MINER") + "," + day.get("OIL"));
        Path book = Books.write(folder.resolve("book.csv"), "name,amount", "bank,100", "LOW,-100");
        Output output = Quantail.run(
                        "forecast {} {} --weights {} --method hs --format json --stress "
                                + Books.DAYS.get(701).get("date"),
                        bank,
                        low,
                        book)
                .succeeded();

        ToDoubleFunction<String> growth =
                name -> Places.number(Books.DAYS.get(701), name) / Places.number(Books.DAYS.get(699), name);
        JsonNode portfolio = output.json().get("portfolio");
        assertThat(number(portfolio, "/stress/0/loss_amount"))
                .isCloseTo(100 * (growth.applyAsDouble("OIL") - growth.applyAsDouble("BANK")), within(1e-9));
        assertThat(number(portfolio, "/dropped_days")).isOne();
        assertThat(number(portfolio, "/net")).isZero();
        assertThat(output.err()).contains("dropped 1 of 1501 days", "bank lacks 1");
    }

    @Test
    void longTablesAndColumnsOfReturnsGiveTheSameBook() throws IOException {
        List<String> stacked = new ArrayList<>(List.of("date,ticker,close"));
        List<String> logs = new ArrayList<>(List.of("date,BANK,OIL"));
        List<String> simple = new ArrayList<>(logs);
        double[] bank = Books.returns("BANK");
        double[] oil = Books.returns("OIL");
        Books.DAYS.forEach(day -> Stream.of("BANK", "OIL")
                .forEach(name -> stacked.add(day.get("date") + "," + name + "," + day.get(name))));
        for (int t = 0; t < bank.length; t++) {
            logs.add(Books.DAYS.get(t + 1).get("date") + "," + Math.log1p(bank[t]) + "," + Math.log1p(oil[t]));
            simple.add(Books.DAYS.get(t + 1).get("date") + "," + bank[t] + "," + oil[t]);
        }
        Path book = Books.write(folder.resolve("book.csv"), "name,weight", "BANK,0.7", "OIL,-0.3");
        String line = "forecast {} --weights {} --method hs:1500";
        double expected = number(Quantail.result(line, Books.PRICES, book), "/es");
        for (Map.Entry<String, List<String>> form : Map.of(
                        "", stacked, " --returns decimal", logs, " --returns decimal --simple-returns", simple)
                .entrySet()) {
            Path data = Files.write(folder.resolve("data.csv"), form.getValue());
            assertThat(number(Quantail.result(line + form.getKey(), data, book), "/es"))
                    .isCloseTo(expected, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            BANC,1 | forecast                                      | 'BANC' (BANK?)
            2,1    | forecast                                      | the name of 1 position: '2'
            NEW,1  | forecast                                      | barely overlap: they have 20 days in common. NEW has 20
            CASH,1 | forecast                                      | CASH never moves. If it is cash, leave it out
            OIL,1  | forecast --position 5                         | --position cannot apply
            OIL,1  | forecast --correlation dcc --method hs        | --correlation cannot apply
            OIL,1  | forecast --stress 2008-09-15:2015-03-02       | reaches beyond the book's returns
            OIL,1  | backtest --mean-regressors OIL                | no regressors
            OIL,1  | backtest --column BANK                        | --column cannot apply
            BANK,-1 | backtest                                     | nothing to test
            """)
    void badInputIsRefusedWithItsCause(String position, String command, String message) throws IOException {
        Path prices = Books.table(
                folder.resolve("prices.csv"),
                "CASH,BANK,OIL,NEW",
                day -> "1," + day.get("BANK") + "," + day.get("OIL") + ","
                        + (day.get("date").compareTo(Books.DAYS.get(1480).get("date")) > 0 ? day.get("MINER") : ""));
        Output output = Quantail.run(
                command + " {} --weights {}",
                prices,
                Books.write(folder.resolve("book.csv"), "name,amount", "BANK,1", position));
        assertThat(output.exitCode()).isEqualTo(2);
        assertThat(output.err()).contains(message);
    }

    /** GAP has no prices in June 2016, and HALT stops moving in 2020. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            OIL,1  | forecast --method hs --stress 2020-09-01:2020-10-05 | to that of 2020-10-02
            GAP,1  | forecast --method hs --stress 2016-05-02:2016-06-30 | to that of 2016-05-31
            GAP,1  | forecast --method hs --stress 2016-07-01:2016-07-29 | from the close of 2016-05-31
            OIL,1  | forecast --method hs --worst 2 --format csv         | --format csv leaves out --stress
            OIL,1  | forecast --model sv --dist normal --window 150 --correlation ccc | and not its mixture
            HALT,1 | forecast --method hs:100                            | for HALT alone, some VaR is zero
            HALT,1 | backtest --correlation ccc --window 300 --test 250 --refit 4 | for HALT, some forecasts use the model's starting
            """)
    void whatWeakensAFigureIsSaid(String position, String command, String warning) throws IOException {
        Path prices = Books.table(
                folder.resolve("prices.csv"),
                "BANK,OIL,GAP,HALT",
                day -> String.join(
                        ",",
                        day.get("BANK"),
                        day.get("OIL"),
                        day.get("date").startsWith("2016-06") ? "" : day.get("MINER"),
                        (day.get("date").startsWith("2020") ? Books.DAYS.get(1303) : day).get("RETAIL")));
        Output output = Quantail.run(
                command + " {} --weights {} --alpha 0.05 --side long",
                prices,
                Books.write(folder.resolve("book.csv"), "name,amount", "BANK,1", position));
        assertThat(output.succeeded().err()).contains(warning);
    }

    @Test
    void aTradeSaysHowMuchOfItsChangeIsOnlyTheNewEstimate() throws IOException {
        Path trade = Books.write(folder.resolve("trade.csv"), "name,amount", "MINER,1");
        String line = "forecast {} --weights {} --trade {} --correlation ccc,dcc --window 500";
        Path book = Books.write(folder.resolve("book.csv"), "name,amount", "BANK,1000000", "INSURER,-1000000");
        assertThat(Quantail.run(line, Books.PRICES, book, trade).succeeded().err())
                .contains("dcc: the trade changes long 1% VaR")
                .doesNotContain("ccc:");

        Books.write(book, "name,amount", "BANK,1000000", "INSURER,-1000000", "MINER,0");
        assertThat(Quantail.results(line, Books.PRICES, book, trade))
                .allSatisfy(result -> assertThat(number(result, "/trade/incremental_var_amount"))
                        .isCloseTo(0, within(1.0)));
    }

    private List<Map<String, String>> daily(String options) {
        Path file = folder.resolve("daily.csv");
        Quantail.run(
                        "backtest {} --weights {} --correlation dcc --method parametric,fhs --window 300 --refit 20 --alpha 0.05 --side long --forecasts {} "
                                + options,
                        Books.PRICES,
                        Books.BOOK,
                        file)
                .succeeded();
        return Places.rows(file);
    }

    @Test
    void aBacktestNeverLooksAheadAndStartsWithTheForecastOfItsDay() {
        List<Map<String, String>> whole = daily("--test 40 --threads 2");
        List<Map<String, String>> cut =
                daily("--test 32 --threads 1 --to " + Books.DAYS.get(1492).get("date"));
        assertThat(cut).hasSize(64);
        assertThat(whole).containsAll(cut);

        JsonNode forecast = Quantail.result(
                "forecast {} --weights {} --correlation dcc --window 300 --alpha 0.05 --to "
                        + Books.DAYS.get(1460).get("date"),
                Books.PRICES,
                Books.BOOK);
        assertThat(Places.number(whole.get(0), "var")).isEqualTo(number(forecast, "/var"));
        assertThat(Places.number(whole.get(0), "return"))
                .isCloseTo(100 * Books.profits(Books.AMOUNTS)[1460] / 12e6, within(1e-12));
    }

    @Test
    void jointModelsAreRankedKeptDrawnAndReplayed() throws IOException {
        Path book = Files.copy(Books.BOOK, folder.resolve("book.csv"));
        Path run = folder.resolve("run");
        List<JsonNode> results = Quantail.results(
                "backtest {} --weights {} --correlation none,ccc,dcc --window 300 --test 60 --refit 30 --alpha 0.05 --side long --out {} --report {}",
                Books.PRICES,
                book,
                run,
                folder.resolve("page.html"));
        assertThat(results)
                .extracting(result -> result.path("correlation").asText(""))
                .containsExactly("", "ccc", "dcc");
        assertThat(results).extracting(result -> result.get("rank").asInt()).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(number(results.get(2), "/average_var_amount"))
                .isCloseTo(number(results.get(2), "/average_var") * 12e6 / 100, within(1e-6));
        assertThat(Places.rows(run.resolve("estimates.csv")))
                .filteredOn(row -> row.get("parameter").equals("nu"))
                .extracting(row -> row.get("correlation"))
                .containsExactly("", "", "ccc", "ccc", "dcc", "dcc");
        Quantail.run("replay {}", run).succeeded();

        Books.write(book, "name,amount", "OIL,1");
        assertThat(Quantail.run("replay {}", run).exitCode()).isNotZero();
    }
}
