package org.quantail.series.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.data.Row;
import org.quantail.series.DayEnd;
import org.quantail.series.ReadOptions;
import org.quantail.series.ReturnSeries;
import org.quantail.series.SeriesTable;
import org.quantail.series.Tables;

/** A table that is thinned in pieces must give what it gives whole. */
class ThinningTest {
    private static final int PIECE = 700;

    private static List<Row> table(String pattern, boolean newestFirst) {
        RandomGenerator random = new SplittableRandom(1);
        List<List<String>> lines = new ArrayList<>();
        double[] prices = {100, 50};
        for (LocalDateTime time = LocalDateTime.of(2024, 3, 7, 3, 0);
                time.getDayOfMonth() < 15;
                time = time.plusMinutes(5)) {
            for (int i = 0; i < prices.length; i++) {
                prices[i] *= Math.exp(random.nextGaussian() / 1000);
                lines.add(List.of(
                        time.format(DateTimeFormatter.ofPattern(pattern)),
                        i == 0 ? "AAA" : "BBB",
                        random.nextInt(4) == 0 ? "" : String.valueOf(prices[i])));
            }
        }
        if (newestFirst) {
            Collections.reverse(lines);
        }
        lines.add(0, List.of("time", "ticker", "price"));
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Row(i + 1, lines.get(i)))
                .toList();
    }

    private static List<Row> thinned(List<Row> whole, ReadOptions options, OmittedRows omitted) {
        Thinning thinning = new Thinning(options, omitted);
        assertThat(thinning.start(whole.subList(0, PIECE))).hasValue(1);
        for (int from = PIECE; from < whole.size(); from += PIECE) {
            List<Row> piece = new ArrayList<>(whole.subList(0, 1));
            piece.addAll(whole.subList(from, Math.min(whole.size(), from + PIECE)));
            thinning.add(piece);
        }
        return thinning.rows();
    }

    private static List<Object> read(List<Row> rows, ReadOptions options, OmittedRows omitted) {
        Tables tables = new Tables(rows, options, List.of("all"));
        List<Object> read = new ArrayList<>();
        for (Tables.Choice choice : tables.choose(List.of())) {
            SeriesTable table = tables.table(choice);
            ReturnSeries series = table.series(choice.column());
            Measures measures = new Measures(table, choice.column(), series, omitted);
            read.addAll(List.of(
                    series.dates(),
                    Arrays.toString(series.returns()),
                    measures.measure(Optional.empty(), Optional.empty()).name()));
            Stream.of("rv:5", "rv:35", "range")
                    .forEach(name -> read.add(Arrays.toString(measures.measure(Optional.of(name), Optional.empty())
                            .values())));
        }
        return read;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "yyyy-MM-dd HH:mm|false|",
                "MM/dd/yyyy HH:mm:ss|true|",
                "dd.MM.yyyy HH:mm|false|16:15",
                "yyyy-MM-dd'T'HH:mm'Z'|true|17:00@America/New_York",
                "yyyy-MM-dd'T'HH:mm'Z'|false|15:20@Asia/Kolkata"
            })
    void givesTheSameSeriesAndMeasures(String pattern, boolean newestFirst, String dayEnds) {
        ReadOptions options = ReadOptions.DEFAULTS.withDayEnd(dayEnds == null ? null : DayEnd.parse(dayEnds, true));
        List<Row> whole = table(pattern, newestFirst);
        OmittedRows omitted = new OmittedRows(new ArrayList<>());
        List<Row> thinned = thinned(whole, options, omitted);
        assertThat(thinned).hasSizeLessThan(whole.size() / 2);
        assertThat(read(thinned, options, omitted))
                .isEqualTo(read(whole, options, OmittedRows.NONE))
                .contains("rv:5");
    }

    @Test
    void aRowOutOfOrderIsStillRefused() {
        List<Row> whole = new ArrayList<>(table("yyyy-MM-dd HH:mm", false));
        whole.set(2010, new Row(2011, List.of("2024-03-07 09:20", "AAA", "100")));
        List<Row> thinned = thinned(whole, ReadOptions.DEFAULTS, OmittedRows.NONE);
        assertThatThrownBy(() -> read(thinned, ReadOptions.DEFAULTS, OmittedRows.NONE))
                .hasMessageContainingAll("line 2011", "out of order");
    }

    @Test
    void leavesADailyTableAlone() {
        assertThat(new Thinning(ReadOptions.DEFAULTS, OmittedRows.NONE).start(table("yyyy-MM-dd", false)))
                .isEmpty();
    }
}
