package org.quantail.series;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.layout.Layout;

/** The rows of a long table, by ticker. A wide table has one group, with an empty name. */
final class Tickers {
    private static final String WHOLE_TABLE = "";
    // Fewer repeated dates than this are a fault in one series, such as a price and its correction.
    private static final int FEWEST_SHARED_DATES = 3;
    private static final int MOST_SLIPS = 2;

    private final Map<String, List<Day>> groups;
    private final List<String> warnings;
    private final Map<String, String> keys = new LinkedHashMap<>();

    private Tickers(Map<String, List<Day>> groups, List<String> warnings) {
        this.groups = groups;
        this.warnings = warnings;
        for (String ticker : isLong() ? groups.keySet() : Set.<String>of()) {
            keys.put(ticker, ColumnNames.key(Normalizer.normalize(ticker, Normalizer.Form.NFKC)));
        }
    }

    static Tickers of(Layout layout, List<Day> days, List<String> wanted) {
        List<Integer> candidates = candidates(layout, !wanted.isEmpty() || !runOneWay(days));
        int dates = candidates.isEmpty() ? 0 : distinctDates(days);
        Map<String, List<Day>> best = Map.of();
        int mostCovered = 0;
        List<String> warnings = new ArrayList<>();
        for (int column : candidates) {
            boolean named = layout.holdsTickers(column);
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
            if (layout.holdsTickers(column)) {
                named.add(column);
            } else if (anyText && layout.isText(column)) {
                text.add(column);
            }
        }
        named.addAll(text);
        return named;
    }

    /** Tells cheaply that no date repeats, as in most files. */
    private static boolean runOneWay(List<Day> days) {
        return Math.abs(Day.netSteps(days)) == days.size() - 1 || days.get(0).date() == null;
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

    /** A row under a slip of a ticker's spelling would else be lost to its series in silence. */
    List<String> warnings(String ticker) {
        List<String> all = new ArrayList<>(warnings);
        String key = keys.getOrDefault(ticker, "");
        for (Map.Entry<String, String> other : keys.entrySet()) {
            List<Day> rows = days(other.getKey());
            boolean alike = other.getValue().equals(key)
                    || (rows.size() <= MOST_SLIPS && other.getValue().contains(key));
            if (alike && !key.isEmpty() && !other.getKey().equals(ticker)) {
                Cells.note(
                        all,
                        "left out ",
                        rows.stream().map(Day::row).toList(),
                        ", where the ticker is " + Cells.quoted(other.getKey())
                                + ". If that is the same one, spell it alike.");
            }
        }
        return all;
    }
}
