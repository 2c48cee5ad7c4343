package org.quantail.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions.Content;
import org.quantail.series.ReadOptions.DecimalMark;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;
import org.quantail.series.dates.TradingDays;
import org.quantail.series.layout.Bars;
import org.quantail.series.layout.Labels;
import org.quantail.series.layout.Layout;

/** Finds the columns that the user means. Columns are counted from 0 here, and from 1 in messages. */
final class Columns {
    private static final int WHOLE_TABLE = -1;
    private static final int WIDEST_BARS = 20;
    private static final List<String> NOT_THE_CLOSE =
            List.of("open", "high", "low", "volume", "prev", "previous", "change", "time", "date", "factor");

    private final Layout layout;
    private final boolean newestFirst;
    private final Labels labels;
    private final Set<Integer> dateColumns;
    // A long table asks for one column's mark for every ticker, and a wide one for the table's for every column.
    private final Map<Integer, Optional<DecimalMark>> marks = new HashMap<>();

    private @Nullable List<Integer> unnamedBars;
    private TradingDays.@Nullable Marks timeMarks;
    private boolean assumedClose;

    Columns(Layout layout, boolean newestFirst) {
        this.layout = layout;
        this.newestFirst = newestFirst;
        this.labels = new Labels(layout);
        this.dateColumns = layout.hasBlocks() ? Set.copyOf(layout.calendars()) : Set.of(layout.dateColumn());
    }

    String name(int column) {
        return labels.name(column);
    }

    List<String> labels(int column) {
        return labels.of(column);
    }

    /** Returns how many columns the header names. */
    int named() {
        return labels.named();
    }

    /** Tells whether a column's name says what is priced, as a ticker does and "close" does not. */
    boolean namesAnInstrument(int column) {
        return !layout.headers().isEmpty() && !ColumnNames.isGeneric(name(column));
    }

    /** Returns the mark that a column shows, or else the one that the rest of the table does. */
    Optional<DecimalMark> decimalMark(int column) {
        Optional<DecimalMark> own = shownBy(column);
        return own.isPresent() ? own : shownBy(WHOLE_TABLE);
    }

    private Optional<DecimalMark> shownBy(int column) {
        return marks.computeIfAbsent(
                column, key -> Numbers.evidence(layout.data(), key == WHOLE_TABLE ? where(any -> true) : List.of(key)));
    }

    List<Integer> select(List<String> wanted, Content content) {
        if (wanted.isEmpty()) {
            return List.of(usual(content));
        }
        Set<Integer> chosen = new LinkedHashSet<>();
        for (String name : wanted) {
            chosen.addAll(name.equals(Tables.ALL) ? numeric() : List.of(priceOf(name)));
        }
        return List.copyOf(chosen);
    }

    /** A ticker above its open, high, low and close means the close. */
    private int priceOf(String wanted) {
        List<Integer> found = matching(wanted);
        for (Set<String> keys : List.of(ColumnNames.ADJUSTED_CLOSE, ColumnNames.CLOSE)) {
            List<Integer> closes = found.stream()
                    .filter(column -> labels.isAmong(column, keys))
                    .toList();
            if (!closes.isEmpty()) {
                return closes.size() == 1 ? closes.get(0) : find(wanted, "--column");
            }
        }
        return find(wanted, "--column");
    }

    private List<Integer> numeric() {
        List<Integer> numeric = where(column -> layout.isNumeric(column) && !layout.holdsTickers(column));
        if (numeric.isEmpty()) {
            numeric = where(layout::isNumeric);
        }
        if (numeric.isEmpty()) {
            throw new InputException("no column holds numbers. The file needs a column of prices, one row a day.");
        }
        return numeric.size() > 1 && numeric.get(0) == 0 && countsRows() ? numeric.subList(1, numeric.size()) : numeric;
    }

    /** R and pandas write the row's number first. */
    private boolean countsRows() {
        List<Row> data = layout.data();
        boolean counts = labels.of(0).isEmpty() || layout.isNamed(0, ColumnNames.COUNTER);
        for (int i = 1; counts && i < data.size(); i++) {
            double step = Numbers.parse(data.get(i).cell(0), DecimalMark.POINT)
                    - Numbers.parse(data.get(i - 1).cell(0), DecimalMark.POINT);
            counts = Math.abs(step) == 1;
        }
        return counts;
    }

    private List<Integer> where(IntPredicate condition) {
        List<Integer> found = new ArrayList<>();
        for (int column = 0; column < layout.width(); column++) {
            if (!dateColumns.contains(column) && condition.test(column)) {
                found.add(column);
            }
        }
        return found;
    }

    private int usual(Content content) {
        List<Set<String>> preferences = content == Content.PNL
                ? List.of(ColumnNames.PROFIT)
                : content.isLevel()
                        ? List.of(
                                ColumnNames.ADJUSTED_CLOSE,
                                ColumnNames.CLOSE,
                                ColumnNames.LAST,
                                ColumnNames.PRICE,
                                ColumnNames.RETURN)
                        : List.of(ColumnNames.RETURN, ColumnNames.ADJUSTED_CLOSE, ColumnNames.CLOSE, ColumnNames.LAST);
        List<Integer> candidates = List.of();
        for (int i = 0; i < preferences.size() && candidates.isEmpty(); i++) {
            Set<String> keys = preferences.get(i);
            candidates = where(column -> labels.isAmong(column, keys));
            if (candidates.isEmpty() && content.isLevel() && i < 2) {
                candidates = closesInOtherWords(i == 0);
            }
        }
        if (candidates.isEmpty() && content.isLevel() && barClose().isPresent()) {
            assumedClose = true;
            return barClose().getAsInt();
        }
        candidates = candidates.isEmpty() ? numeric() : candidates;
        if (candidates.size() > 1) {
            throw new InputException("several columns could be the one to use: " + list(candidates)
                    + ". Choose with --column NAME, or --column all.");
        }
        return candidates.get(0);
    }

    /** Returns the close of a table of bars whose header, if it has one, names none. */
    private OptionalInt barClose() {
        return unnamedBars().isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(unnamedBars().get(3));
    }

    /** Returns the open, high, low and close of such a table, or no columns. */
    List<Integer> unnamedBars() {
        if (unnamedBars == null) {
            unnamedBars = layout.width() >= 4 && layout.width() <= WIDEST_BARS && !labelsAClose()
                    ? Bars.find(layout, numbered(), shownBy(WHOLE_TABLE).orElse(DecimalMark.POINT), newestFirst)
                    : List.of();
        }
        return unnamedBars;
    }

    private boolean labelsAClose() {
        return !where(column -> ColumnNames.isGeneric(name(column))).isEmpty();
    }

    /** Says what was assumed to find a column. */
    Optional<String> assumption(int column) {
        return assumedClose && barClose().equals(OptionalInt.of(column))
                ? Optional.of(
                        "no header names the close, but four columns move as an open, high, low and close, so column "
                                + (column + 1) + " is taken as the close. --column chooses another.")
                : Optional.empty();
    }

    /** Returns what the rows' times of day mark. */
    TradingDays.Marks marks() {
        if (timeMarks == null) {
            boolean bars = named(ColumnNames.OPEN).isPresent() || barClose().isPresent();
            timeMarks = layout.dateColumn() >= 0 && layout.isNamed(layout.dateColumn(), ColumnNames.OPENING_TIME)
                    ? TradingDays.Marks.OPENING
                    : bars ? TradingDays.Marks.BARS : TradingDays.Marks.MOMENT;
        }
        return timeMarks;
    }

    /** Tells whether the header says that the times are in UTC. */
    boolean timesAreInUtc() {
        return IntStream.of(layout.dateColumn(), layout.clockColumn())
                .anyMatch(column -> column >= 0
                        && !Collections.disjoint(labels.words(column), List.of("utc", "gmt"))
                        && !Cells.hasDigit(name(column)));
    }

    /** Returns the first column that has one of some names. */
    Optional<Integer> named(Set<String> names) {
        return where(column -> labels.isAmong(column, names)).stream().findFirst();
    }

    /** AAPL.Close is a close beside an open or a volume. Among tickers, Close Brothers is not. */
    private List<Integer> closesInOtherWords(boolean adjusted) {
        if (where(column -> !Collections.disjoint(labels.words(column), NOT_THE_CLOSE))
                .isEmpty()) {
            return List.of();
        }
        return where(column -> {
            List<String> words = labels.words(column);
            boolean close = words.contains("close");
            boolean adjustedClose = close
                    ? words.contains("adj") || words.contains("adjusted")
                    : ColumnNames.key(name(column)).endsWith("adjusted") && words.contains("adjusted");
            return (adjusted ? adjustedClose : close)
                    && Collections.disjoint(words, NOT_THE_CLOSE)
                    && !name(column).contains("%");
        });
    }

    /** Returns the columns of numbers. */
    List<Integer> numbered() {
        return where(layout::isNumeric);
    }

    /** Returns the column with an instrument's prices. A ticker such as 7 is no position, and LOW is not the day's low. */
    Optional<Integer> instrument(String wanted, boolean anyColumn) {
        boolean isField = ColumnNames.isGeneric(wanted)
                ? !anyColumn
                : NOT_THE_CLOSE.contains(ColumnNames.key(wanted)) && labelsAClose();
        boolean named = !isField
                && matching(wanted).stream().anyMatch(column -> name(column).equals(wanted) || !wanted.matches("\\d+"));
        return named ? Optional.of(priceOf(wanted)) : Optional.empty();
    }

    boolean has(String wanted) {
        return !matching(wanted).isEmpty();
    }

    private List<Integer> matching(String wanted) {
        List<Integer> found = where(column -> name(column).equals(wanted));
        if (!found.isEmpty()) {
            return found;
        }
        if (wanted.matches("\\d{1,6}")) {
            return where(column -> column + 1 == Integer.parseInt(wanted));
        }
        found = where(column -> name(column).equalsIgnoreCase(wanted));
        String key = ColumnNames.key(wanted);
        return found.isEmpty() && !key.isEmpty()
                ? where(column ->
                        labels.of(column).stream().map(ColumnNames::key).anyMatch(key::equals))
                : found;
    }

    int find(String wanted, String role) {
        List<Integer> found = matching(wanted);
        if (found.isEmpty()) {
            throw new InputException(role + " " + Cells.quoted(wanted) + " is not a column of values. Those are: "
                    + list(numeric()) + ".");
        }
        if (found.size() > 1) {
            throw new InputException(role + " " + Cells.quoted(wanted) + " fits several columns: " + list(found)
                    + ". Give its position instead.");
        }
        return found.get(0);
    }

    private String list(List<Integer> columns) {
        return Cells.list(columns.stream()
                .map(column -> layout.headers().isEmpty()
                        ? String.valueOf(column + 1)
                        : name(column) + " (" + (column + 1) + ")")
                .toList());
    }
}
