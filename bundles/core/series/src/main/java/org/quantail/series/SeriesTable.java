package org.quantail.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;

/** A file's table, with its rows in order of time, from which columns are taken as series. */
public final class SeriesTable {
    private final Layout layout;
    private final Columns columns;
    private final ReadOptions options;
    private final List<Day> days = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** A row, with its date if the file has dates. */
    record Day(Row row, @Nullable LocalDate date) {}

    /**
     * Finds the header and the dates.
     *
     * @throws InputException if they cannot be read without guessing; the caller adds the file's name
     */
    public SeriesTable(List<Row> rows, ReadOptions options) {
        this.layout = Layout.of(rows);
        this.columns = new Columns(layout);
        this.options = options;
        if (layout.dateColumn() >= 0) {
            addInOrder(Dates.read(layout.data(), layout.dateColumn(), options.dateOrder()));
        } else if (options.from() != null || options.to() != null || options.dateOrder() != null) {
            throw new InputException(
                    "the file has no dates, so --from, --to and --date-order cannot apply. Leave them out.");
        } else {
            layout.data().forEach(row -> days.add(new Day(row, null)));
            warnings.add("the file has no dates, so its rows are taken as oldest first.");
        }
        if (!layout.footer().isEmpty()) {
            warnings.add("skipped " + Cells.lines(layout.footer()) + ", after the last row of data.");
        }
    }

    /** Rows out of order are refused, not sorted: a mistyped year or a swapped day and month looks just like that. */
    private void addInOrder(List<LocalDate> dates) {
        int direction = Integer.signum(IntStream.range(1, dates.size())
                .map(i -> Integer.signum(dates.get(i).compareTo(dates.get(i - 1))))
                .sum());
        for (int i = 0; i < dates.size(); i++) {
            Row row = layout.data().get(i);
            if (i > 0 && dates.get(i).compareTo(dates.get(i - 1)) * (direction < 0 ? -1 : 1) < 0) {
                throw new InputException("line " + row.line() + ": " + dates.get(i) + " is out of order after "
                        + dates.get(i - 1) + ". Correct the date, or sort the rows by date."
                        + (row.cell(layout.dateColumn()).matches("\\d\\d[-/.]\\d\\d[-/.]\\d\\d")
                                ? " If the year comes first, add --date-order ymd."
                                : ""));
            }
            days.add(new Day(row, dates.get(i)));
        }
        if (direction < 0) {
            Collections.reverse(days);
        }
    }

    /** Returns the columns that {@code --column} names: the usual one if it names none. */
    public List<Integer> select(List<String> wanted) {
        if (wanted.isEmpty()) {
            return List.of(columns.usual(options.content()));
        }
        return wanted.stream()
                .flatMap(name ->
                        name.equals("all") ? columns.numeric().stream() : Stream.of(columns.find(name, "--column")))
                .distinct()
                .toList();
    }

    /** Returns a column's name. */
    public String name(int column) {
        return columns.name(column);
    }

    /** Returns a column as percent log returns. */
    public ReturnSeries series(int column) {
        requireOneCalendar(column);
        return new ColumnReader(layout, column, name(column), options, warnings).read(days);
    }

    /** Returns the column that an option names, by name or position. */
    public int find(String wanted, String option) {
        return columns.find(wanted, option);
    }

    /** Returns columns as they are written, between --from and --to, on the rows where each has a value. */
    public NumberColumns numbers(List<Integer> wanted) {
        ReadOptions plain = new ReadOptions(
                ReadOptions.Content.PERCENT_RETURNS, options.from(), options.to(), options.decimalMark(), null);
        List<String> notes = new ArrayList<>(warnings);
        List<Map<Day, Double>> read = new ArrayList<>();
        for (int column : wanted) {
            requireOneCalendar(column);
            ColumnReader reader = new ColumnReader(layout, column, name(column), plain, List.of());
            read.add(reader.raw(days));
            notes.addAll(reader.warnings());
        }
        List<Day> whole = days.stream()
                .filter(day -> read.stream().allMatch(numbers -> numbers.containsKey(day)))
                .toList();
        return new NumberColumns(
                wanted.stream().map(this::name).toList(),
                read.stream()
                        .map(numbers -> whole.stream().mapToDouble(numbers::get).toArray())
                        .toList(),
                whole.stream().map(Day::date).filter(Objects::nonNull).toList(),
                whole.stream().mapToLong(day -> day.row().line()).toArray(),
                notes.stream().distinct().toList());
    }

    /** Tells whether a column's name says what is priced, as a ticker does and "close" does not. */
    public boolean namesAnInstrument(int column) {
        return !layout.headers().isEmpty() && !ColumnNames.isGeneric(name(column));
    }

    /** Terminals export each series beside its own dates, and holidays soon put the calendars out of step. */
    private void requireOneCalendar(int column) {
        int own = column - 1;
        while (own > layout.dateColumn() && !layout.holdsDates(own)) {
            own--;
        }
        for (Row row : own > layout.dateColumn() && layout.dateColumn() >= 0 ? layout.data() : List.<Row>of()) {
            if (!row.cell(own).equals(row.cell(layout.dateColumn()))) {
                throw new InputException("line " + row.line() + ": the dates in columns " + (layout.dateColumn() + 1)
                        + " and " + (own + 1) + " differ, so column " + Cells.quoted(name(column))
                        + " could belong to either. Save it with its own dates in a file of its own.");
            }
        }
    }

    /**
     * Returns another column's number for each return of a series, and for the day after the last.
     *
     * @param lag 0 for the return's own row, which leaves the day after as NaN; else how many rows with a value to go back
     */
    public double[] regressor(String wanted, int lag, ReturnSeries series) {
        int column = columns.find(wanted, "the regressor");
        requireOneCalendar(column);
        if (lag == 0 && name(column).equals(series.column())) {
            throw new InputException("the regressor " + wanted
                    + " is the series itself. For its value on the day before, write " + wanted + ":1.");
        }
        List<Row> own = series.rows()
                .subList(series.rows().size() - series.size(), series.rows().size());
        ReadOptions plain =
                new ReadOptions(ReadOptions.Content.PERCENT_RETURNS, null, null, options.decimalMark(), null);
        double[] numbers = new ColumnReader(layout, column, name(column), plain, List.of())
                .numbers(lag == 0 ? own : earlier(own, column, lag));
        return lag == 0
                ? DoubleStream.concat(Arrays.stream(numbers), DoubleStream.of(Double.NaN))
                        .toArray()
                : numbers;
    }

    /** Counts in the file, not the series, which may start later or skip a row. A repeat of a date is not an earlier day. */
    private List<Row> earlier(List<Row> own, int column, int lag) {
        List<Day> known = new ArrayList<>();
        List<Row> found = new ArrayList<>();
        for (Day day : days) {
            if (found.size() < own.size()
                    && day.row().line() == own.get(found.size()).line()) {
                int before = known.size() - (repeats(known, day) ? 1 : 0);
                found.add(
                        before == 0
                                ? day.row()
                                : known.get(Math.max(0, before - lag)).row());
            }
            if (!Cells.isMissing(day.row().cell(column)) && !repeats(known, day)) {
                known.add(day);
            }
            if (found.size() == own.size()) {
                found.add(
                        known.isEmpty()
                                ? day.row()
                                : known.get(Math.max(0, known.size() - lag)).row());
                break;
            }
        }
        return found;
    }

    private static boolean repeats(List<Day> known, Day day) {
        return !known.isEmpty()
                && day.date() != null
                && day.date().equals(known.get(known.size() - 1).date());
    }
}
