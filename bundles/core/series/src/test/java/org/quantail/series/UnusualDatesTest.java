package org.quantail.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.chrono.JapaneseChronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.InputException;

/** Every table here is newest first, so dates that passed for none would give its returns backwards. */
class UnusualDatesTest {
    private static final History HISTORY = History.weekdays();

    private static String table(String header, String pattern) {
        return HISTORY.newestFirst(header, DateTimeFormatter.ofPattern(pattern, Locale.US)::format);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '"',
            value = {
                "Year|Month|Day|Close > yyyy|M|d",
                "MM|DD|YYYY|Close > MM|dd|yyyy",
                "Jahr|Monat|Tag|Schluss > yyyy|MMM|dd",
                "年|月|日|終値 > yyyy|M|d",
                "a|b|c|close > yy|MM|dd",
                "\"\" > dd|MM|yyyy",
                "\"\" > yyMMdd",
                "\"\" > yyyyMMdd.0",
                "x|close > ddMMyyyy",
                "日付|終値 > yyyy/MM/dd(月)",
                "日付|終値 > yyyy年M月d日（月）"
            })
    void aDateMayBeSplitOrRunTogether(String header, String pattern) {
        assertThat(HISTORY.isReadFrom(table(header, pattern))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"GGGGGy.M.d", "GGGGGyy/MM/dd", "Gy年M月d日"})
    void japaneseErasAreRead(String pattern) {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(pattern, Locale.JAPAN).withChronology(JapaneseChronology.INSTANCE);
        HISTORY.isReadFrom(HISTORY.newestFirst("", day -> format.format(day).replace("和1年", "和元年")));
    }

    @Test
    void taiwaneseAndThaiYearsAreRead() {
        DateTimeFormatter rest = DateTimeFormatter.ofPattern("/MM/dd");
        HISTORY.isReadFrom(HISTORY.newestFirst("", day -> "108" + rest.format(day)));
        HISTORY.isReadFrom(HISTORY.newestFirst("", day -> "2562" + rest.format(day)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1955-02-04", "1969-12-08", "1971-03-01", "2001-08-13", "2019-03-08"})
    void unixTimesAreReadInAnyUnitUnderAnyHeader(String first) {
        History history = History.from(first, DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
        for (String header : List.of("", "time|close", "x|close")) {
            for (long unit : new long[] {1, 1000, 1_000_000, 1_000_000_000}) {
                history.isReadFrom(history.newestFirst(
                        header, day -> String.valueOf(day.atTime(14, 30).toEpochSecond(ZoneOffset.UTC) * unit)));
            }
        }
    }

    @Test
    void soAreNumPysFloatsAndDotNetsTicks() {
        HISTORY.isReadFrom(
                HISTORY.newestFirst("", day -> String.format(Locale.ROOT, "%.18e", day.toEpochDay() * 86_400.0)));
        HISTORY.isReadFrom(HISTORY.newestFirst(
                "", day -> String.valueOf(ChronoUnit.DAYS.between(LocalDate.of(1, 1, 1), day) * 864_000_000_000L)));
    }

    /** What 1970-01-01 is in Excel, R, Stata, Python and MATLAB, and as a modified and a plain Julian day. */
    @ParameterizedTest
    @ValueSource(strings = {"25569", "0", "3653", "719163", "719529", "40587", "2440587.5"})
    void daysMayCountFromAnyUsualOrigin(BigDecimal in1970) {
        HISTORY.isReadFrom(HISTORY.newestFirst(
                "x|close",
                day -> in1970.add(BigDecimal.valueOf(day.toEpochDay())).toString()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '"',
            value = {
                "x|close > yyyyDDD",
                "x|close > 1yyMMdd",
                "x|close > 'R'yyMMdd",
                "x|close > MM/dd",
                "x|close > dd-MMM",
                "x|close > yyyy_MM_dd",
                "x|close > YYYY-'W'ww-e",
                "Year|DOY|Close > yyyy|D",
                "Month|Day|Close > M|d",
                "年|月|日|終値 > 'H31'|M|d"
            })
    void whatLooksLikeDatesAndCannotBeReadIsRefused(String header, String pattern) {
        assertThatThrownBy(() -> Written.series(table(header, pattern)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a date");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, -1, 7_654_321})
    void aCounterOrAVolumeIsNoDate(long step) {
        ReturnSeries series = Written.series(HISTORY.table(
                "n|close", (day, t) -> (100 + t * step + step / 2 * (t % 3) * 100) + "|" + HISTORY.closes()[t]));
        assertThat(series.dates()).isEmpty();
        assertThat(series.returns()).containsExactly(Written.logReturns(HISTORY.closes()), within(1e-9));
    }
}
