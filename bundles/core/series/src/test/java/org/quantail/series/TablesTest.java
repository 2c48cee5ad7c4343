package org.quantail.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.InputException;

/** Files with several series. In each, A has the prices 10, 11, 10, and B has 20, 25, 30. */
class TablesTest {
    private static final String LONG =
            "date|symbol|open|close / 2024-01-12|A|1|10 / 2024-01-12|B|2|20 / 2024-01-15|A|3|11 / 2024-01-15|B|4|25 / 2024-01-16|A|5|10 / 2024-01-16|B|6|30";

    private static void areAAndB(List<ReturnSeries> series) {
        assertThat(series).hasSize(2);
        assertThat(series.get(0).returns()).containsExactly(Written.logReturns(10, 11, 10), within(1e-12));
        assertThat(series.get(1).returns()).containsExactly(Written.logReturns(20, 25, 30), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LONG,
                "name|date|x / A|2024-01-16|10 / A|2024-01-15|11 / A|2024-01-12|10 / B|2024-01-12|20 / B|2024-01-15|25 / B|2024-01-16|30",
                "A|20240112|10 / B|20240112|20 / A|20240115|11 / B|20240115|25 / B|20240116|30 / A|20240116|10",
                "PERMNO|date|prc / 10107|20240112|10 / 10107|20240115|11 / 10107|20240116|10 / 14593|20240112|20 / 14593|20240115|25 / 14593|20240116|30",
                "ticker|close / A|10 / B|20 / A|11 / B|25 / A|10 / B|30",
                "date|stock|bond / 2024-01-12|10|20 / 2024-01-15|11|25 / 2024-01-16|10|30",
                "|date|A|B / 0|2024-01-12|10|20 / 1|2024-01-15|11|25 / 2|2024-01-16|10|30",
                "A|||B| / Date|PX_LAST||Date|PX_LAST / 2024-01-12|10||2024-01-09|20 / 2024-01-15|11||2024-01-10|25 / 2024-01-16|10||2024-01-11|30"
            })
    void allIsEverySeries(String table) {
        areAAndB(Written.series(table, "", "all"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {"'' > all > A,B", "b > '' > B", "'' > B > B", "'' > B,open > B", "A > all > A:open,A:close"})
    void aSeriesIsNamedByItsTickerAndIfNeedBeItsColumn(String tickers, String columns, String labels) {
        assertThat(new Tables(Written.rows(LONG), ReadOptions.DEFAULTS, Written.names(tickers))
                        .choose(Written.names(columns)))
                .extracting(Tables.Choice::label)
                .isEqualTo(Written.names(labels));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                LONG + " > '' > several tickers: A, B. Choose with --ticker",
                LONG + " > C > is not in the table. It holds: A, B",
                LONG + " / 2024-01-17||1|2 > all > line 8, column 2: the ticker is missing",
                LONG + " / 2024-01-16|B|6|31 > B > for the same date 2024-01-16",
                "date|A / 2024-01-12|10 / 2024-01-15|11 / 2024-01-16|10 > A > use --column in place of --ticker",
                "date|state|close / 2024-01-12|final|10 / 2024-01-15|early|11 / 2024-01-15|final|12 > '' > for the same date",
                "Date|Settled|close / 2024-01-12|2024-01-16|10 / 2024-01-15|2024-01-17|11 / 2024-01-16|2024-01-18|10 > '' > the dates in columns 1 and 2 differ"
            })
    void refusesWithTheCause(String table, String tickers, String message) {
        assertThatThrownBy(() -> Written.series(table, tickers, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "A.", "Ａ", "**A** new"})
    void aSlipInATickerIsTold(String slip) {
        assertThat(Written.series(LONG + " / 2024-01-17|" + slip + "|7|12", "A", "")
                        .get(0)
                        .warnings())
                .singleElement()
                .asString()
                .contains("left out line 8", slip);
    }

    @Test
    void aTickerThatChangesIsOneSeriesWithAWarning() {
        ReturnSeries series =
                Written.series("date|ticker|close / 2024-01-12|OLD|10 / 2024-01-15|OLD|11 / 2024-01-16|NEW|10");
        assertThat(series.size()).isEqualTo(2);
        assertThat(series.warnings()).singleElement().asString().contains("OLD, NEW", "--ticker");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 30})
    void seriesBesideTheirOwnDatesKeepThemWhicheverIsLonger(int days) {
        StringBuilder table = new StringBuilder("A||B| / Date|PX_LAST|Date|PX_LAST");
        LocalDate a = LocalDate.of(2024, 1, 1);
        LocalDate b = LocalDate.of(2020, 6, 1);
        for (int day = 0; day < Math.max(4, days); day++) {
            table.append(day < 4 ? " / " + a.plusDays(day) + "|" + (100 + day) : " / |")
                    .append(day < days ? "|" + b.plusDays(day) + "|" + (200 + day) : "||");
        }
        List<ReturnSeries> series = Written.series(table.toString(), "", "A,B");
        assertThat(series.get(0).dates()).hasSize(3).endsWith(a.plusDays(3));
        assertThat(series.get(1).dates()).hasSize(days - 1).endsWith(b.plusDays(days - 1));
        assertThat(series).allSatisfy(read -> assertThat(read.warnings()).isEmpty());
    }

    @Test
    void aMergedHeaderSpansItsColumns() {
        String table =
                "Price|Close||Open| / Ticker|A|B|A|B / 2024-01-12|10|20|1|2 / 2024-01-15|11|25|3|4 / 2024-01-16|10|30|5|6";
        assertThatThrownBy(() -> Written.series(table)).hasMessageContaining("Close A (2), Close B (3)");
        areAAndB(Written.series(table, "", "Close A,Close B"));
        areAAndB(Written.series(table, "", "A,B"));
    }

    @Test
    void pricesAreHadWithTheirDatesAndNeedNoKnownScale() {
        ReadOptions from = new ReadOptions(ReadOptions.Content.PRICES, LocalDate.of(2024, 1, 16), null, null, null);
        NumberColumns prices =
                new Tables(Written.rows(LONG), from, List.of("B")).one().values(3);
        assertThat(prices.values()).containsExactly(new double[] {25, 30});
        assertThat(prices.dates()).containsExactly(LocalDate.of(2024, 1, 15), LocalDate.of(2024, 1, 16));
        double[] doubtful = new SeriesTable(Written.rows("close / 1.250 / 2.500 / 1.236"), ReadOptions.DEFAULTS)
                .values(0)
                .values()
                .get(0);
        assertThat(doubtful[1] / doubtful[0]).isEqualTo(2);
    }
}
