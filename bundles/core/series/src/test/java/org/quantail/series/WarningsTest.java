package org.quantail.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);

    /** Prices that move by 1% a day, times a factor, on the given days after the start. */
    private static List<String> warnings(int days, IntUnaryOperator offset, IntToDoubleFunction factor) {
        return Written.series(IntStream.range(0, days)
                        .mapToObj(day -> START.plusDays(offset.applyAsInt(day)) + "|"
                                + (100 + Math.abs(day % 8 - 4)) * factor.applyAsDouble(day))
                        .collect(Collectors.joining(" / ")))
                .warnings();
    }

    @Test
    void anOrdinarySeriesHasNone() {
        assertThat(warnings(200, day -> day / 5 * 7 + day % 5, day -> 1)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"200, 0.8, 5-for-4", "200, 0.5, 2-for-1", "12, 0.05, 20-for-1", "200, 10, 1-for-10"})
    void aSplitIsNamedWithItsDay(int days, double factor, String ratio) {
        assertThat(warnings(days, day -> day, day -> day < 10 ? 1 : factor))
                .singleElement()
                .asString()
                .contains("2024-01-11", ratio + " split");
    }

    /** Five days either side of the fall move by 5%. */
    @ParameterizedTest
    @CsvSource({"0.8, false", "0.5, true"})
    void amongOtherLargeMovesOnlyAVeryLargeOneIsDoubted(double factor, boolean doubted) {
        List<String> warnings = warnings(
                400,
                day -> day,
                day -> (day < 100 ? 1 : factor)
                        * (Math.abs(2 * day - 199) / 2 % 2 == 1 && Math.abs(day - 100) < 7 ? 1.05 : 1));
        assertThat(warnings).hasSize(doubted ? 1 : 0);
    }

    @Test
    void aGapIsFoundEvenAfterTheFirstPrice() {
        assertThat(warnings(50, day -> day == 0 ? 0 : day + 30, day -> 1))
                .containsExactly("there is a gap of 31 days before 2024-02-01, and its return counts as one day's.");
        assertThat(warnings(50, day -> 7 * day, day -> 1))
                .singleElement()
                .asString()
                .contains("about 7 days apart");
    }

    @Test
    void everyRowThatIsSkippedOrShortIsTold() {
        ReturnSeries series =
                Written.series("My prices / date|close|volume / 16.01.2024|10,5|1 / # checked / date|close|volume"
                        + " / 15.01.2024|11 / 15.01.2024|11|1 / 13.01.2024|-|0 / 12.01.2024|10|1 / Total|31|3");
        assertThat(series.reading())
                .isEqualTo("Read lines 3 to 9, newest first, and skipped line 1 as a title."
                        + " On line 3, '16.01.2024' is 2024-01-16 and '10,5' is 10.5.");
        assertThat(String.join("\n", series.warnings()))
                .contains(
                        "2 lines from line 4 on, with a comment",
                        "line 6, where the date and the value repeat",
                        "fewer cells than the header names in line 6",
                        "line 8, with no value",
                        "line 10, after the last row");
    }
}
