package org.quantail.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;

/** The rows of a long table, by ticker. A wide table has one group, with an empty name. */
final class Tickers {
    private static final String WHOLE_TABLE = "";
    // Fewer repeated dates than this are a fault in one series, such as a price and its correction.
    private static final int FEWEST_SHARED_DATES = 3;

    private final Map<String, List<Day>> groups;
    private final List<String> warnings;

    private Tickers(Map<String, List<Day>> groups, List<String> warnings) {
        this.groups = groups;
        this.warnings = warnings;
    }

    static Tickers of(Layout layout, List<Day> days, List<String> wanted) {
        int dates = distinctDates(days);
        Map<String, List<Day>> best = Map.of();
        int mostCovered = 0;
        List<String> warnings = new ArrayList<>();
        for (int column : candidates(layout, dates < days.size() || !wanted.isEmpty())) {
            boolean named = layout.isNamed(column, ColumnNames.TICKER);
            Map<String, List<Day>> groups = grouped(days, column);
            int covered =
                    groups.values().stream().mapToInt(Tickers::distinctDates).sum();
            boolean separates = named
                    ? groups.size() > 1 && (covered > dates || layout.dateColumn() < 0)
                    : covered - dates >= Math.max(FEWEST_SHARED_DATES, dates / 10)
                            && 2 * groups.size() <= days.size()
                            && !groups.containsKey("");
            // Naming a ticker settles which column has them.
            if (wanted.stream().anyMatch(name -> !name.isEmpty() && groups.containsKey(name))) {
                return new Tickers(complete(groups, column), List.of());
            }
            if ((separates || (named && !wanted.isEmpty())) && covered > mostCovered) {
                best = complete(groups, column);
                mostCovered = covered;
            } else if (named && groups.size() > 1) {
                warnings.add("column " + (column + 1) + " has the tickers " + Cells.list(List.copyOf(groups.keySet()))
                        + ", whose rows are taken as one series. If they are not one instrument, add --ticker.");
            }
        }
        if (best.isEmpty() && !wanted.isEmpty()) {
            throw new InputException("no column of tickers holds " + Cells.quoted(wanted.get(0))
                    + ". For a table with a column for each series, use --column in place of --ticker.");
        }
        return best.isEmpty() ? new Tickers(Map.of(WHOLE_TABLE, days), warnings) : new Tickers(best, List.of());
    }

    /** Columns named as tickers come first. Others of text count only if there is reason to look. */
    private static List<Integer> candidates(Layout layout, boolean anyText) {
        List<Integer> named = new ArrayList<>();
        List<Integer> text = new ArrayList<>();
        for (int column = 0; column < layout.width(); column++) {
            if (layout.isNamed(column, ColumnNames.TICKER)) {
                named.add(column);
            } else if (anyText && layout.isText(column)) {
                text.add(column);
            }
        }
        named.addAll(text);
        return named;
    }

    private static int distinctDates(List<Day> days) {
        Set<@Nullable LocalDate> dates = new HashSet<>();
        for (Day day : days) {
            dates.add(day.date());
        }
        return days.get(0).date() == null ? days.size() : dates.size();
    }

    private static Map<String, List<Day>> grouped(List<Day> days, int column) {
        Map<String, List<Day>> groups = new LinkedHashMap<>();
        for (Day day : days) {
            groups.computeIfAbsent(day.row().cell(column), ticker -> new ArrayList<>())
                    .add(day);
        }
        return groups;
    }

    private static Map<String, List<Day>> complete(Map<String, List<Day>> groups, int column) {
        List<Day> nameless = groups.get("");
        if (nameless != null) {
            throw new InputException("line " + nameless.get(0).row().line() + ", column " + (column + 1)
                    + ": the ticker is missing. Give every row its ticker.");
        }
        return groups;
    }

    boolean isLong() {
        return !groups.containsKey(WHOLE_TABLE);
    }

    boolean has(String wanted) {
        return !matching(wanted).isEmpty();
    }

    private List<String> matching(String wanted) {
        return groups.containsKey(wanted)
                ? List.of(wanted)
                : groups.keySet().stream().filter(wanted::equalsIgnoreCase).toList();
    }

    List<String> select(List<String> wanted) {
        List<String> all = List.copyOf(groups.keySet());
        if (wanted.isEmpty() && all.size() > 1) {
            throw new InputException("the table holds several tickers: " + Cells.list(all)
                    + ". Choose with --ticker NAME, or --ticker all.");
        }
        if (wanted.isEmpty() || wanted.contains(Tables.ALL)) {
            return all;
        }
        List<String> chosen = new ArrayList<>();
        for (String name : wanted) {
            List<String> found = matching(name);
            if (found.size() != 1) {
                throw new InputException(
                        "--ticker " + Cells.quoted(name) + " is not in the table. It holds: " + Cells.list(all) + ".");
            }
            chosen.add(found.get(0));
        }
        return chosen.stream().distinct().toList();
    }

    List<Day> days(String ticker) {
        return groups.getOrDefault(ticker, List.of());
    }

    List<String> warnings() {
        return warnings;
    }
}
