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
import org.quantail.series.ReadOptions.Content;

class SeriesTableTest {
    private static final double UP = 100 * Math.log(1.1);

    private static ReturnSeries read(String table, ReadOptions options, String... column) {
        SeriesTable parsed = parse(table, options);
        return parsed.series(parsed.select(List.of(column)).get(0));
    }

    private static SeriesTable parse(String table, ReadOptions options) {
        return new SeriesTable(Written.rows(table), options);
    }

    private static ReadOptions holding(Content content) {
        return new ReadOptions(content, null, null, null, null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date|close / 2024-01-12|1000 / 2024-01-15|1100 / 2024-01-16|1000",
                "Date|Close|Adj Close / 2024-01-12|7|1000 / 2024-01-15|8|1100 / 2024-01-16|9|1000",
                "Date|Close/Last|Open / 01/16/2024|$1,000.00|1 / 01/15/2024|$1,100.00|1 / 01/12/2024|$1,000.00|2",
                "Tarih|Şimdi|Fark % / 12.01.2024|1.000,0|1,2% / 15.01.2024|1.100,0|1,3% / 16.01.2024|1.000,0|1,4%",
                "My prices /  / Date|Price|Open / Jan 12, 2024|10|1 / Jan 15, 2024|11|2 / Jan 16, 2024|10|3 / Source: invented",
                "Price|Close|High / Ticker|X|X / Date|| / 2024-01-12 00:00:00-05:00|10|1 / 2024-01-15 00:00:00-05:00|11|1 / 2024-01-16 00:00:00-05:00|10|1",
                "20240112|10 / 20240115|11 / 20240116|10",
                "time|close / 1705363200|10 / 1705276800|11 / 1705017600|10",
                "date|a|date|close / 2024-01-12|1|2024-01-12|10 / 2024-01-15|2|2024-01-15|11 / 2024-01-16|3|2024-01-16|10",
                "date|x / 45303|10 / 45306|11 / 45307|10",
                "DATE|X / 12-Jan-24|10 / 13-Jan-24|. / 15-Jan-24|11 / 15-Jan-24|11 / 16-Jan-24|10 / 17-Jan-24|null"
            })
    void readsTheSamePricesInEveryDialect(String table) {
        ReturnSeries series = read(table, ReadOptions.DEFAULTS);
        assertThat(series.returns()).containsExactly(new double[] {UP, -UP}, within(1e-12));
        assertThat(series.dates()).containsExactly(LocalDate.of(2024, 1, 15), LocalDate.of(2024, 1, 16));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '"',
            value = {
                "\"\" > the file is empty",
                "date|close > no row holds numbers",
                "date|close / 2024-01-12|10 / 2024-01-15|abc / 2024-01-16|12 > line 3, column 'close': 'abc' is not a number",
                "close / 10 / 11 / 12 / abc > line 5, column 'close': 'abc' is not a number",
                "close / abc / 10 / 11 / 12 > line 2, column 'close': 'abc' is not a number",
                "date|close / 2024-01-12|10 / 2024-01-15|Infinity / 2024-01-16|12 > 'Infinity' is not a number",
                "date|close / 2024-01-12|10 / 2024-01-15|0 / 2024-01-16|12 > line 3, column 'close': '0' is not a price above zero",
                "date|close / 2024-01-12|10 / 2024-01-15|10 / 2024-01-16|10 > is constant at 10",
                "date|close / 2024-01-12|10 / 2024-01-15|11 > has only 2 values",
                "date|close / 2024-01-12|10 / 2024-01-15|11 / 2024-01-15|12 > line 4, column 'close': '12' differs from '11' on line 3",
                "date|close / 2024-01-12|10 / 2024-01-15|11 / 2023-01-16|12 / 2024-01-17|13 > line 4: 2023-01-16 is out of order",
                "date|close / 2024-13-45|10 / 2024-01-15|11 / 2024-01-16|12 / 2024-01-17|13 > line 2, column 1: '2024-13-45' is not a date",
                "date|close / 2024-01-12|10 / 2024-01-15|11 / 2024-01-16|12 / 2024-01-1x|13 > line 5, column 1",
                "date|close / 01/02/2024|10 / 01/03/2024|11 / 01/04/2024|12 > --date-order",
                "Tarih|Son / 13.042020|10 / 12.042020|11 / 11.042020|12 > a spreadsheet has turned it into a number",
                "wann|close / 3 maalis 2024|10 / 2 maalis 2024|11 / 1 maalis 2024|12 > is not a date",
                "date|close / 2024-01-01|10 / 01/02/2024|11 / 01/03/2024|12 > line 3: the day or the month may come first",
                "close / 1.234 / 1,235 / 1.236 > --decimal",
                "date|close / 2024-01-12|10 / 2024-01-15|2024-05-12 / 2024-01-16|12 > is a date, not a number",
                "date|close / 2024-01-12|10 / 2024-01-15|=B2*2 / 2024-01-16|12 > is a formula with no saved result",
                "date|SON|Close Brothers / 2024-01-12|1|2 / 2024-01-15|2|3 / 2024-01-16|3|4 > Choose with --column",
                "date|close / 2024-01-12|998 / 2024-01-15|1,002 / 2024-01-16|999 > --decimal",
                "date|close / 2024-01-12|998 / 2024-01-15|1|002.5 / 2024-01-16|999 > line 3 has 3 cells, but the header has 2",
                "date|a|date|close / 2024-01-12|1|2024-01-12|10 / 2024-01-15|2|2024-01-16|11 / 2024-01-16|3|2024-01-17|10 > line 3: the dates in columns 1 and 3 differ",
                "return / 1.01 / 0.99 / 1.02 > looks like gross returns",
                "date|close / 17-11-29|10 / 17-11-30|11 / 17-12-01|12 / 17-12-04|13 > --date-order ymd",
                "date|a|b / 2024-01-12|1|2 / 2024-01-15|2|3 / 2024-01-16|3|4 > a (2), b (3). Choose with --column"
            })
    void refusesWithThePlaceAndTheCause(String table, String message) {
        assertThatThrownBy(() -> read(table, ReadOptions.DEFAULTS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void takesReturnsInEitherUnitAndKnowsPricesFromThem() {
        assertThat(read("r / 0.5 / -0.25", holding(Content.DECIMAL_RETURNS)).returns())
                .containsExactly(50, -25);
        assertThat(read("r / 0.5% / (0.25)", holding(Content.PERCENT_RETURNS)).returns())
                .containsExactly(0.5, -0.25);
        assertThat(read("r / 0.5% / -25%", holding(Content.DECIMAL_RETURNS)).returns())
                .containsExactly(0.5, -25);
        assertThatThrownBy(() -> read("r / 0.5 / -99.99", holding(Content.PERCENT_RETURNS)))
                .hasMessageContaining("line 3, column 'r': '-99.99' is a vendor's code");
        assertThatThrownBy(() -> read("close" + " / 10 / 11".repeat(20), holding(Content.PERCENT_RETURNS)))
                .hasMessageContaining("leave out --returns");
    }

    @Test
    void aRangeStartsFromThePriceBeforeItAndIgnoresFaultsOutsideIt() {
        ReadOptions range =
                new ReadOptions(Content.PRICES, LocalDate.of(2024, 1, 15), LocalDate.of(2024, 1, 16), null, null);
        assertThat(read(
                                "date|close / 2024-01-10|-1 / 2024-01-11|10 / 2024-01-12| / 2024-01-15|11 / 2024-01-16|10 / 2024-01-17|x",
                                range)
                        .returns())
                .containsExactly(new double[] {UP, -UP}, within(1e-12));
    }

    @Test
    void saysWhatWasSkippedAndWhatLooksWrong() {
        String stale = " / 10".repeat(7) + " / 10.1 / 10".repeat(20) + " / N/A / 5";
        assertThat(String.join("\n", read("close" + stale, ReadOptions.DEFAULTS).warnings()))
                .contains("no dates", "skipped line 49", "unadjusted split", "6 in a row");
    }

    @Test
    void columnsAreTakenTogetherAsWrittenOnTheRowsWhereEachHasAValue() {
        SeriesTable table = parse(
                "date|pnl|var / 2024-01-16|-2,500.5|900 / 2024-01-15|0|900 / 2024-01-12|7| / 2024-01-11|3|900 / 2024-01-10|1|800",
                new ReadOptions(Content.PRICES, LocalDate.of(2024, 1, 11), null, null, null));
        NumberColumns read = table.numbers(List.of(table.find("pnl", "--column"), table.find("3", "--var")));
        assertThat(read.values()).containsExactly(new double[] {3, 0, -2500.5}, new double[] {900, 900, 900});
        assertThat(read.dates()).extracting(LocalDate::getDayOfMonth).containsExactly(11, 15, 16);
        assertThat(read.lines()).containsExactly(5, 3, 2);
        assertThat(read.warnings()).containsExactly("skipped line 4, with no value in column 'var'.");
    }

    @Test
    void aLaggedRegressorIsReadFromTheFilesOwnEarlierRows() {
        SeriesTable table = parse(
                "date|return|x / 2024-01-10|1|10 / 2024-01-11|-1|11 / 2024-01-12||12 / 2024-01-15|2|15 / 2024-01-15|2|15 / 2024-01-16||  / 2024-01-17|-2|17",
                new ReadOptions(Content.PERCENT_RETURNS, LocalDate.of(2024, 1, 11), null, null, null));
        ReturnSeries series = table.series(1);
        assertThat(table.regressor("x", 1, series)).containsExactly(10, 12, 15, 17);
        assertThat(table.regressor("x", 0, series)).startsWith(11, 15, 17).hasSize(4);
    }
}
