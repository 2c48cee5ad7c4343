package org.quantail.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.data.Table;

/** Tables whose header is missing, short of a name, or followed by notes. */
class HeadersTest {
    private static final History HISTORY = History.weekdays();

    @ParameterizedTest
    @CsvSource({"'', OHLC", "'', LHOC", "'', OCHL", "'', COHL", "V1|V2|V3|V4|V5|V6, OHLC", "d|o|h|l|c|v, OHLC"})
    void theCloseOfUnnamedBarsIsFoundWithANote(String header, String order) {
        assertThat(HISTORY.isReadFrom(HISTORY.table(
                        header, (day, t) -> day + "|" + HISTORY.bar(t, order) + "|" + (5000 + t * 37 % 11))))
                .contains("column " + (2 + order.indexOf('C')) + " is taken as the close");
    }

    @Test
    void fourAssetsAreNoBarsAndAnAdjustedCloseLeavesTheChoiceOpen() {
        double[] closes = HISTORY.closes();
        for (String table : List.of(
                HISTORY.table(
                        "",
                        (day, t) -> day + "|" + closes[t] + "|" + 3 * closes[t / 2] + "|" + closes[t / 3] / 3 + "|"
                                + closes[39 - t]),
                HISTORY.table("", (day, t) -> day + "|" + HISTORY.bar(t, "OHLC") + "|" + 0.9 * closes[t]))) {
            assertThatThrownBy(() -> Written.series(table)).hasMessageContaining("Choose with --column");
        }
    }

    @Test
    void rowNamesHaveNoNameInR() {
        HISTORY.isReadFrom(
                HISTORY.table("date|open|close", (day, t) -> (t + 1) + "|" + day + "|" + HISTORY.bar(t, "OC")));
        HISTORY.isReadFrom(
                HISTORY.table("date|close", (day, t) -> (3 * t + 7) + "|" + day + "|" + HISTORY.bar(t, "C")));
        HISTORY.isReadFrom(HISTORY.table("SPY.Open|SPY.Close", (day, t) -> day + "|" + HISTORY.bar(t, "OC")));
    }

    @Test
    void anUnquotedThousandsMarkIsNotTakenForThem() {
        assertThatThrownBy(() ->
                        Written.series(HISTORY.table("date|close", (day, t) -> day + "|1|" + HISTORY.closes()[t])))
                .hasMessageContaining("has 3 cells, but the header has 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date|open|close / |USD|USD",
                "date|open|close / Decimals|2|2",
                "date|open|close / Unit|USD|USD / Scale|1|1 / Source|X|Y / Decimals|2|2 / Start|2019-03-08|2019-03-08",
                "date|始値|調整後終値",
                "일자|시가|현재가"
            })
    void theCloseIsFoundAboveAnyNotes(String header) {
        HISTORY.isReadFrom(HISTORY.table(header, (day, t) -> day + "|" + HISTORY.bar(t, "OC")));
    }

    @Test
    void aStatisticalOfficeNamesASeriesByItsCode() {
        String top =
                "|X.USD|X.USD_FLAGS / |A rate| / Decimals|2| / Dimension|One| / unit|USD| / last update|2019-05-03 15:58|";
        ReturnSeries series = Written.series(
                        HISTORY.table(top, (day, t) -> day + "|" + HISTORY.closes()[t] + "|"), "", "X.USD")
                .get(0);
        assertThat(series.returns()).containsExactly(Written.logReturns(HISTORY.closes()), within(1e-9));
        assertThat(series.warnings()).singleElement().asString().contains("5 lines from line 2 on");
    }

    @Test
    void aFirstRowWithNoValueInOneColumnIsStillData() {
        assertThat(Written.series("gain|level / |10 / 1|11 / -1|10", "", "level")
                        .get(0)
                        .returns())
                .containsExactly(Written.logReturns(10, 11, 10), within(1e-12));
    }

    @Test
    void unitsMayAlsoStandAboveUnixTimes() {
        HISTORY.isReadFrom(HISTORY.newestFirst("time|close / s|USD", day -> String.valueOf(day.toEpochDay() * 86_400)));
    }

    @Test
    void whatTheReaderSaysOfAColumnIsToldOnlyIfItIsUsed() {
        String table = HISTORY.table("date|open|close", (day, t) -> day + "|" + HISTORY.bar(t, "OC"));
        Table read = new Table(
                Written.rows(table), "", Table.USUAL_DAY_ZERO, Map.of(1, List.of("is red."), 2, List.of("is hidden.")));
        assertThat(HISTORY.isReadFrom(table, ReadOptions.DEFAULTS.forTable(read)))
                .isEqualTo("column 'close' is hidden.");
    }
}
