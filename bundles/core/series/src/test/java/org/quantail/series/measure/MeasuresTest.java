package org.quantail.series.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions;
import org.quantail.series.SeriesTable;

class MeasuresTest {
    private static final String FIRST = "2024-01-01|100|100|100|100";
    private static final String SECOND = "2024-01-02|101|104|99|102";
    private static final double SECOND_RANGE = range(100, 101, 104, 99, 102);

    private static double range(double last, double open, double high, double low, double close) {
        return 1e4
                * (Math.pow(Math.log(open / last), 2)
                        + Math.pow(Math.log(high / low), 2) / 2
                        - (2 * Math.log(2) - 1) * Math.pow(Math.log(close / open), 2));
    }

    private static Measures measures(ReadOptions options, String column, String... lines) {
        List<Row> rows = IntStream.range(0, lines.length)
                .mapToObj(i -> new Row(i + 1, List.of(lines[i].split("\\|", -1))))
                .toList();
        SeriesTable table = new SeriesTable(rows, options);
        int own = table.select(column.isEmpty() ? List.of() : List.of(column)).get(0);
        return new Measures(table, own, table.series(own), OmittedRows.NONE);
    }

    private static Measure best(String... lines) {
        return measures(ReadOptions.DEFAULTS, "", lines).measure(Optional.empty(), Optional.empty());
    }

    /** Returns the measure after four ordinary days that end at 102. */
    private static Measure after(String bar) {
        return best(
                "date|open|high|low|close",
                FIRST,
                SECOND,
                "2024-01-03|102|104|100|101",
                "2024-01-04|101|103|99|100",
                "2024-01-05|100|103|99|102",
                "2024-01-08|" + bar);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date|open|high|low|close",
                "Date|AAPL.Open|AAPL.High|AAPL.Low|AAPL.Close",
                "date|PX_OPEN|PX_HIGH|PX_LOW|PX_LAST",
                "date|1. open|2. high|3. low|4. close",
                "Data|Otwarcie|Najwyzszy|Najnizszy|Zamkniecie",
                "Tarih|Açılış|Yüksek|Düşük|Şimdi",
                "Date|Open|High|Low|Price",
                "<DATE>|<OPEN>|<HIGH>|<LOW>|<CLOSE>"
            })
    void theRangeIsTheGapAndGarmanKlass(String header) {
        Measure measure = best(header, FIRST, SECOND, "2024-01-03|102|104|100|101");
        assertThat(measure.name()).isEqualTo("range");
        assertThat(measure.values())
                .containsExactly(new double[] {SECOND_RANGE, range(102, 102, 104, 100, 101)}, within(1e-10));
    }

    @Test
    void aSplitMakesNoGap() {
        assertThat(best(
                                "date|open|high|low|close|adj close",
                                "2024-01-01|200|200|200|200|100",
                                SECOND + "|102",
                                "2024-01-03|102|104|100|101|101")
                        .values()[0])
                .isCloseTo(SECOND_RANGE, within(1e-10));
    }

    @Test
    void eachTickerHasItsOwnBarsAndAStrangerHasNone() {
        String[] lines = {
            "date|A open|A high|A low|A close|B high|B low|B close|C|rv",
            FIRST + "|50|50|50|7|1",
            SECOND + "|53|49|51|8|1",
            "2024-01-03|102|104|100|101|52|48|49|7|2"
        };
        assertThat(measures(ReadOptions.DEFAULTS, "A close", lines)
                        .measure(Optional.empty(), Optional.empty())
                        .values()[0])
                .isCloseTo(SECOND_RANGE, within(1e-10));
        assertThat(measures(ReadOptions.DEFAULTS, "B close", lines)
                        .measure(Optional.empty(), Optional.empty())
                        .values()[0])
                .isCloseTo(range(50, 50, 53, 49, 51), within(1e-10));
        assertThatThrownBy(() -> measures(ReadOptions.DEFAULTS, "C", lines).measure(Optional.empty(), Optional.empty()))
                .hasMessageContaining("Add the columns open, high and low");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "103|103|103|103",
                "|||103",
                "102||100|103",
                "0|104|100|103",
                "102|104|0|103",
                "102|104|10|103",
                "102|102.01|102|102"
            })
    void aFlatEmptyFrozenOrMisprintedBarHasNoMeasure(String bar) {
        Measure measure = after(bar);
        assertThat(measure.values()[4]).isNaN();
        assertThat(measure.values()[3]).isPositive();
        assertThat(measure.warnings())
                .anyMatch(warning -> warning.contains("no measure on 1 of 5 days") && warning.contains("2024-01-08"));
    }

    @Test
    void theRangeIsWidenedToHoldTheOpenAndCloseButACrashIsKept() {
        assertThat(after("99|103|100|105").values()[4]).isCloseTo(range(102, 99, 105, 99, 105), within(1e-10));
        assertThat(after("99|103|100|105").warnings())
                .singleElement()
                .asString()
                .contains("widened");
        assertThat(after("100|101|20|25").values()[4]).isCloseTo(range(102, 100, 101, 20, 25), within(1e-8));
    }

    @Test
    void aMistypedLowIsKeptButNamed() {
        Measure measure = after("102|104|75|103");
        assertThat(measure.values()[4]).isCloseTo(range(102, 102, 104, 75, 103), within(1e-8));
        assertThat(measure.warnings()).singleElement().asString().contains("far above", "2024-01-08");
    }

    @Test
    void aRunOfBarsMadeUpFromClosesHasNoMeasure() {
        Measure measure = best(
                "date|open|high|low|close",
                FIRST,
                SECOND,
                "2024-01-03|102|102|100|100",
                "2024-01-04|100|103|100|103",
                "2024-01-05|103|103|101|101",
                "2024-01-08|101|104|99|102");
        assertThat(measure.values()[2]).isCloseTo(range(100, 100, 103, 100, 103), within(1e-10));
        assertThat(measure.values()[3]).isNaN();
        assertThat(measure.values()[4]).isPositive();
        assertThat(measure.warnings())
                .anyMatch(warning -> warning.contains("look filled in") && warning.contains("2024-01-05"));
    }

    @Test
    void refusesACloseOnAnotherScaleThanItsBars() {
        assertThatThrownBy(() -> best(
                        "date|open|high|low|adj close",
                        "2024-01-01|100|101|99|50",
                        "2024-01-02|101|104|99|51",
                        "2024-01-03|102|104|100|50"))
                .hasMessageContaining("not of the same price");
    }

    @Test
    void absoluteChangesHaveARangeInTheirOwnUnit() {
        ReadOptions levels = new ReadOptions(ReadOptions.Content.LEVELS, null, null, null, null);
        assertThat(measures(
                                levels,
                                "",
                                "date|open|high|low|close",
                                "2024-01-01|1|1|1|1",
                                "2024-01-02|0|2|-2|-1",
                                "2024-01-03|0|2|-2|1")
                        .measure(Optional.empty(), Optional.empty())
                        .values()[0])
                .isCloseTo(1 + 8 - (2 * Math.log(2) - 1), within(1e-12));
    }

    private static Measures withColumn(String cell) {
        return measures(
                ReadOptions.DEFAULTS,
                "",
                "date|open|high|low|close|rv5",
                FIRST + "|",
                SECOND + "|" + cell,
                "2024-01-03|102|104|100|101|0");
    }

    @ParameterizedTest
    @CsvSource({"2.5, percent", "0.00025, decimal"})
    void aColumnComesBeforeTheRangeAndShowsItsUnit(String cell, String unit) {
        Measure measure = withColumn(cell).measure(Optional.empty(), Optional.empty());
        assertThat(measure.name()).isEqualTo("rv5");
        assertThat(measure.unit()).contains(unit);
        assertThat(measure.values()[0]).isCloseTo(2.5, within(1e-12));
        assertThat(measure.values()[1]).isNaN();
    }

    @ParameterizedTest
    @CsvSource({
        "0.02, rv5, , --measure-unit",
        "-1, rv5, , not a variance",
        "oops, rv5, , not a number",
        "1, close, , the series itself",
        "1, range, decimal, is for a column",
        "1, rv:5, , one row a day",
        "1, rk, , not a column"
    })
    void refusesWhatCannotBeAMeasure(String cell, String name, String unit, String message) {
        assertThatThrownBy(() -> withColumn(cell).measure(Optional.of(name), Optional.ofNullable(unit)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aGivenUnitIsObeyedThoughDoubted() {
        Measure measure = withColumn("0.02").measure(Optional.of("rv5"), Optional.of("decimal"));
        assertThat(measure.values()[0]).isCloseTo(200, within(1e-10));
        assertThat(measure.warnings()).anyMatch(warning -> warning.contains("Check --measure-unit"));
    }

    @Test
    void realisedVarianceStepsFromTheDaysFirstRowAndCrossesNoNight() {
        Measures measures = measures(
                ReadOptions.DEFAULTS,
                "",
                "time|price",
                "2024-01-01 16:00|90",
                "2024-01-02 09:31|100",
                "2024-01-02 09:33|107",
                "2024-01-02 09:36|102",
                "2024-01-02 09:37|101",
                "2024-01-02 09:40|",
                "2024-01-02 09:53|104",
                "2024-01-03 09:30|104.5",
                "2024-01-03 09:31|103",
                "2024-01-03 09:32|104.5");
        double[] values =
                measures.measure(Optional.of("rv:5"), Optional.empty()).values();
        assertThat(values[0])
                .isCloseTo(
                        1e4
                                * DoubleStream.of(102.0 / 100, 101.0 / 102, 104.0 / 101)
                                        .map(ratio -> Math.pow(Math.log(ratio), 2))
                                        .sum(),
                        within(1e-10));
        assertThat(values[1]).isNaN();
        assertThat(measures.measure(Optional.of("range"), Optional.empty()).values()[0])
                .isCloseTo(range(90, 100, 107, 100, 104), within(1e-10));
    }
}
