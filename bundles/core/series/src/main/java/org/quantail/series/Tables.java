package org.quantail.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.layout.Layout;
import org.quantail.series.layout.RowFinder;

/**
 * The series in a file. A wide table has one in each column, perhaps each beside its own dates. A long table has one for
 * each ticker.
 *
 * <p>What cannot be read without guessing is an {@link InputException}, to which the caller adds the file's name.
 */
public final class Tables {
    static final String ALL = "all";

    private final Layout layout;
    private final Columns columns;
    private final ReadOptions options;
    private final List<String> wantedTickers;
    private final Tickers tickers;
    private final Map<Integer, SeriesTable> byCalendar = new HashMap<>();

    /**
     * One series of the file.
     *
     * @param ticker whose rows it has; empty in a wide table
     * @param column its column, from 0
     * @param label what tells it from others in the file; empty if the file's name says as much
     */
    public record Choice(String ticker, int column, String label) {}

    /** Finds the header, the dates and any column of tickers. {@code tickers} are those that --ticker names. */
    public Tables(List<Row> rows, ReadOptions options, List<String> tickers) {
        this.layout = RowFinder.layout(rows);
        List<Day> days = Day.of(layout, options);
        this.columns = new Columns(layout, Day.netSteps(days) < 0);
        this.options = options;
        this.wantedTickers = tickers.stream().map(name -> asInTable(name, days)).toList();
        this.tickers = Tickers.of(layout, days, wantedTickers);
    }

    /** A ticker may be copied from our own CSV with the apostrophe that guards it there, which the reader takes off. */
    private static String asInTable(String ticker, List<Day> days) {
        return ticker.startsWith("'")
                        && days.stream().noneMatch(day -> day.row().cells().contains(ticker))
                ? ticker.substring(1)
                : ticker;
    }

    /** Returns the series that --ticker and --column name. Without --ticker, --column may name tickers. */
    public List<Choice> choose(List<String> wantedColumns) {
        List<String> names = new ArrayList<>(wantedColumns);
        List<String> wanted = wantedTickers;
        if (tickers.isLong() && wanted.isEmpty()) {
            wanted = names.stream()
                    .filter(name -> name.equals(ALL) || (tickers.has(name) && !columns.has(name)))
                    .toList();
            names.removeAll(wanted);
        }
        List<Integer> chosen = columns.select(names, options.content());
        Map<String, Integer> uses = new HashMap<>();
        for (int column : chosen) {
            uses.put(columns.name(column), uses.getOrDefault(columns.name(column), 0) + 1);
        }
        List<Choice> choices = new ArrayList<>();
        for (String ticker : tickers.select(wanted)) {
            for (int column : chosen) {
                String name = columns.name(column);
                boolean telling = chosen.size() > 1
                        || (ticker.isEmpty() && !names.isEmpty() && columns.namesAnInstrument(column));
                String label = !telling ? "" : uses.getOrDefault(name, 0) > 1 ? name + " " + (column + 1) : name;
                choices.add(
                        new Choice(ticker, column, ticker + (ticker.isEmpty() || label.isEmpty() ? "" : ":") + label));
            }
        }
        return choices;
    }

    /** Returns the names of the tickers, or of the columns of a wide table that are named for what they price. */
    public List<String> instruments() {
        return tickers.isLong()
                ? tickers.select(List.of(ALL))
                : columns.numbered().stream()
                        .filter(columns::namesAnInstrument)
                        .map(columns::name)
                        .toList();
    }

    /**
     * Returns the prices of the ticker or column of a name, which is never taken for a column's position.
     *
     * @param priceColumn what --column names, if anything
     * @param anyColumn whether a name such as close may mean that column
     */
    public Optional<Choice> instrument(String name, List<String> priceColumn, boolean anyColumn) {
        if (tickers.isLong()) {
            return tickers.has(name) && !name.equals(ALL)
                    ? Optional.of(new Choice(
                            tickers.select(List.of(name)).get(0),
                            columns.select(priceColumn, options.content()).get(0),
                            name))
                    : Optional.empty();
        }
        Optional<Choice> choice = columns.instrument(name, anyColumn).map(column -> new Choice("", column, name));
        if (choice.isPresent() && !priceColumn.isEmpty()) {
            throw new InputException(
                    "--weights names the columns of a wide table, so --column cannot apply. Leave it out.");
        }
        return choice;
    }

    /** Returns the table that holds a series. */
    public SeriesTable table(Choice choice) {
        if (tickers.isLong()) {
            return table(choice.ticker());
        }
        int calendar = layout.calendarOf(choice.column());
        SeriesTable table = byCalendar.get(calendar);
        if (table == null) {
            table = layout.hasBlocks() ? block(layout.block(calendar)) : table("");
            byCalendar.put(calendar, table);
        }
        return table;
    }

    /** Returns the one table that --ticker leaves. */
    public SeriesTable one() {
        List<String> chosen = tickers.select(wantedTickers);
        if (chosen.size() > 1) {
            throw new InputException("--ticker names " + chosen.size() + " tickers, but this takes one. Choose it.");
        }
        return table(chosen.get(0));
    }

    private SeriesTable block(Layout block) {
        return new SeriesTable(block, columns, options, Day.of(block, options), List.of());
    }

    private SeriesTable table(String ticker) {
        return new SeriesTable(layout, columns, options, tickers.days(ticker), tickers.warnings(ticker));
    }
}
