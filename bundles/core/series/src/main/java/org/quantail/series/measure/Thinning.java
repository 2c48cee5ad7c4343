package org.quantail.series.measure;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.DayEnd;
import org.quantail.series.ReadOptions;
import org.quantail.series.ReadOptions.DateOrder;
import org.quantail.series.TimedRow;
import org.quantail.series.cells.Cells;
import org.quantail.series.dates.Dates;
import org.quantail.series.dates.Stamp;
import org.quantail.series.layout.Layout;
import org.quantail.series.layout.RowFinder;

/**
 * Thins an intraday table, a piece at a time, to the rows that could open or close a trading day: the first and last of
 * each hour, and each column's last value in it. The hours are cut where a day may end. So the thinned table gives the
 * same daily series as the whole one, through the same checks.
 */
public final class Thinning {
    private final ReadOptions options;
    private final OmittedRows omitted;
    private final List<Row> kept = new ArrayList<>();
    private long headLines = -1;

    /** Puts the rows that it leaves out in {@code omitted}. */
    public Thinning(ReadOptions options, OmittedRows omitted) {
        this.options = options;
        this.omitted = omitted;
    }

    /** Returns how many lines stand above the data, if a table's first piece has rows every few minutes. */
    public OptionalLong start(List<Row> piece) {
        try {
            Layout layout = RowFinder.layout(piece);
            if (layout.dateColumn() < 0 || layout.hasBlocks()) {
                return OptionalLong.empty();
            }
            List<List<TimedRow>> hours = hours(layout);
            // Rows with no time of day all share one, and are all kept.
            if (4 * hours.size() > layout.data().size()
                    || hours.stream()
                            .allMatch(hour -> hour.get(0)
                                    .moment()
                                    .equals(hour.get(hour.size() - 1).moment()))) {
                return OptionalLong.empty();
            }
            keep(piece, hours);
            headLines = layout.data().get(0).line() - 1;
            return OptionalLong.of(headLines);
        } catch (InputException e) {
            // The whole table may make sense where this piece does not. If not, reading it gives the better message.
            return OptionalLong.empty();
        }
    }

    /** Adds a later piece, which repeats the lines above the data. Its other rows have their lines in the file. */
    public void add(List<Row> piece) {
        keep(piece, hours(RowFinder.layout(piece)));
    }

    /** Returns the rows that are kept, in the file's order. */
    public List<Row> rows() {
        return kept;
    }

    private void keep(List<Row> piece, List<List<TimedRow>> hours) {
        Set<Long> left = new HashSet<>();
        hours.forEach(hour -> thin(hour).forEach(row -> left.add(row.row().line())));
        piece.stream()
                .filter(row -> row.line() > headLines && !left.contains(row.line()))
                .forEach(kept::add);
    }

    /** Returns the rows of an hour that are left out. */
    private List<TimedRow> thin(List<TimedRow> hour) {
        List<TimedRow> rows = new ArrayList<>(hour);
        rows.sort(Comparator.comparing(TimedRow::moment));
        TimedRow last = rows.get(rows.size() - 1);
        // Rows that share a time are kept together, so that the whole table decides which of them is the last.
        Set<LocalDateTime> times = new HashSet<>(List.of(rows.get(0).moment(), last.moment()));
        int width =
                rows.stream().mapToInt(row -> row.row().cells().size()).max().orElse(0);
        for (int column = 0; column < width; column++) {
            int latest = rows.size() - 1;
            while (latest > 0 && Cells.isMissing(rows.get(latest).row().cell(column))) {
                latest--;
            }
            times.add(rows.get(latest).moment());
        }
        rows.removeIf(row -> times.contains(row.moment()));
        omitted.add(last, rows);
        return rows;
    }

    /** Returns the runs of rows that share an hour and a ticker. A row that is out of order begins a run, and so is kept. */
    private List<List<TimedRow>> hours(Layout layout) {
        int clock = layout.clockColumn();
        List<Integer> names = IntStream.range(0, layout.width())
                .filter(column -> column != clock && (layout.holdsTickers(column) || layout.isText(column)))
                .boxed()
                .toList();
        List<Stamp> stamps = stamps(layout, clock);
        List<List<TimedRow>> hours = new ArrayList<>();
        Map<List<String>, Run> open = new HashMap<>();
        for (int i = 0; i < stamps.size(); i++) {
            Row row = layout.data().get(i);
            List<String> ticker =
                    names.isEmpty() ? List.of() : names.stream().map(row::cell).toList();
            Hour hour = hour(stamps.get(i));
            Run run = open.get(ticker);
            if (run == null || !run.hour().equals(hour)) {
                run = new Run(hour, new ArrayList<>());
                open.put(ticker, run);
                hours.add(run.rows());
            }
            run.rows().add(new TimedRow(stamps.get(i).moment(), row));
        }
        return hours;
    }

    private record Run(Hour hour, List<TimedRow> rows) {}

    /** A row's hour on the file's clock, and on that of {@code --day-ends}, which may be half an hour from it. */
    private record Hour(LocalDate date, @Nullable ZoneOffset offset, int written, int zoned) {}

    private Hour hour(Stamp stamp) {
        DayEnd end = options.dayEnd();
        int cut = end == null ? 0 : end.time().getMinute();
        ZoneId zone = end == null ? null : end.zone();
        LocalDateTime zoned = zone == null
                ? stamp.local()
                : LocalDateTime.ofInstant(stamp.moment().toInstant(ZoneOffset.UTC), zone);
        return new Hour(stamp.date(), stamp.offset(), hourSince(stamp.local(), cut), hourSince(zoned, cut));
    }

    private static int hourSince(LocalDateTime time, int minute) {
        return time.getHour() - (time.getMinute() < minute ? 1 : 0);
    }

    /** A few weeks may not show whether the day or the month comes first. Either order tells one date from the next. */
    private List<Stamp> stamps(Layout layout, int clock) {
        try {
            return Dates.read(layout.data(), layout.dateColumn(), clock, options);
        } catch (InputException doubt) {
            for (DateOrder order : options.dateOrder() == null ? List.of(DateOrder.values()) : List.<DateOrder>of()) {
                try {
                    return Dates.read(
                            layout.data(),
                            layout.dateColumn(),
                            clock,
                            new ReadOptions(options.content(), null, null, null, order));
                } catch (InputException e) {
                    doubt.addSuppressed(e);
                }
            }
            throw doubt;
        }
    }
}
