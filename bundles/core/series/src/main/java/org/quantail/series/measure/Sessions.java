package org.quantail.series.measure;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.quantail.api.data.Row;
import org.quantail.series.ReturnSeries;
import org.quantail.series.SeriesTable;
import org.quantail.series.TimedRow;
import org.quantail.series.cells.Cells;

/** The rows behind each return of a series: one in a daily file, and else all those of its trading day. */
final class Sessions {
    private static final int SAMPLED_DAYS = 21;

    private final ReturnSeries series;
    private final List<Row> own;
    private final Map<LocalDate, List<TimedRow>> byDate;
    private final OmittedRows omitted;
    private final int column;

    Sessions(SeriesTable table, int column, ReturnSeries series, OmittedRows omitted) {
        this.series = series;
        this.own = ownRows(series);
        this.byDate = table.content().isLevel() ? table.sessions(column) : Map.of();
        this.omitted = omitted;
        this.column = column;
    }

    /** Returns the row on which each return ends. */
    static List<Row> ownRows(ReturnSeries series) {
        return series.rows()
                .subList(series.rows().size() - series.size(), series.rows().size());
    }

    /** Returns a day's rows in order of time, or none if the file has no times. */
    List<TimedRow> timed(int day) {
        List<TimedRow> rows = new ArrayList<>();
        for (TimedRow kept : series.date(day).map(byDate::get).orElse(List.of())) {
            rows.addAll(omitted.before(kept));
            rows.add(kept);
        }
        // Of trades that share a second, the later is the one further down, unless the file is newest first.
        long direction = Long.signum(own.get(own.size() - 1).line() - own.get(0).line());
        rows.sort(Comparator.comparing(TimedRow::moment)
                .thenComparingLong(row -> direction * row.row().line()));
        return rows;
    }

    List<Row> rows(int day) {
        return byDate.isEmpty()
                ? List.of(own.get(day))
                : timed(day).stream().map(TimedRow::row).toList();
    }

    /** Returns how many prices a usual day has. */
    int usualRows() {
        return (int) median(sample().mapToLong(List::size));
    }

    /** Returns how far apart a day's prices usually are. */
    int usualMinutes() {
        return (int) median(sample().flatMapToLong(times -> IntStream.range(1, times.size())
                .mapToLong(i -> Duration.between(times.get(i - 1), times.get(i)).toMinutes())));
    }

    private Stream<List<LocalDateTime>> sample() {
        int count = Math.min(SAMPLED_DAYS, series.size());
        return IntStream.range(0, count)
                .mapToObj(i -> timed(i * series.size() / count).stream()
                        .filter(row -> !Cells.isMissing(row.row().cell(column)))
                        .map(TimedRow::moment)
                        .distinct()
                        .toList());
    }

    private static long median(LongStream values) {
        long[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }
}
