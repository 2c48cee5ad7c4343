package org.quantail.series;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;

/** Finds the columns that the user means. Columns are counted from 0 here, and from 1 in messages. */
final class Columns {
    private static final int MOST_LISTED = 12;

    private final Layout layout;
    private final List<String> names;

    Columns(Layout layout) {
        this.layout = layout;
        this.names = IntStream.range(0, layout.width()).mapToObj(this::nameOf).toList();
    }

    private List<String> labels(int column) {
        return layout.headers().stream()
                .map(header -> header.cell(column))
                .filter(label -> !label.isEmpty())
                .toList();
    }

    /** Under several header rows, a column's name is the lowest label that is its own, or else all of them. */
    private String nameOf(int column) {
        for (int i = layout.headers().size() - 1; i >= 0; i--) {
            Row header = layout.headers().get(i);
            String label = header.cell(column);
            if (!label.isEmpty()
                    && header.cells().stream()
                                    .filter(other -> other.strip().equals(label))
                                    .count()
                            == 1) {
                return label;
            }
        }
        return labels(column).isEmpty() ? "column " + (column + 1) : String.join(" ", labels(column));
    }

    String name(int column) {
        return names.get(column);
    }

    List<Integer> numeric() {
        List<Integer> numeric = where(layout::isNumeric);
        if (numeric.isEmpty()) {
            throw new InputException("no column holds numbers. The file needs a column of prices, one row a day.");
        }
        return numeric;
    }

    private List<Integer> where(IntPredicate condition) {
        return IntStream.range(0, layout.width())
                .filter(column -> column != layout.dateColumn())
                .filter(condition)
                .boxed()
                .toList();
    }

    private List<Integer> labelled(Set<String> keys) {
        return where(column -> labels(column).stream().anyMatch(label -> keys.contains(ColumnNames.key(label))));
    }

    int usual(ReadOptions.Content content) {
        List<Set<String>> preferences = content == ReadOptions.Content.PRICES
                ? List.of(ColumnNames.ADJUSTED_CLOSE, ColumnNames.CLOSE, ColumnNames.PRICE, ColumnNames.RETURN)
                : List.of(ColumnNames.RETURN, ColumnNames.ADJUSTED_CLOSE, ColumnNames.CLOSE);
        List<Integer> candidates = preferences.stream()
                .map(this::labelled)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(this::numeric);
        if (candidates.size() > 1) {
            throw new InputException("several columns could be the one to use: " + list(candidates)
                    + ". Choose with --column NAME, or --column all.");
        }
        return candidates.get(0);
    }

    int find(String wanted, String role) {
        List<Integer> found = where(column -> name(column).equals(wanted));
        if (found.isEmpty() && wanted.matches("\\d{1,6}")) {
            found = where(column -> column + 1 == Integer.parseInt(wanted));
        } else if (found.isEmpty()) {
            found = where(column -> name(column).equalsIgnoreCase(wanted));
            found = found.isEmpty() && !ColumnNames.key(wanted).isEmpty()
                    ? labelled(Set.of(ColumnNames.key(wanted)))
                    : found;
        }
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
        String listed = columns.stream()
                .limit(MOST_LISTED)
                .map(column -> layout.headers().isEmpty()
                        ? String.valueOf(column + 1)
                        : name(column) + " (" + (column + 1) + ")")
                .collect(Collectors.joining(", "));
        return columns.size() > MOST_LISTED ? listed + " and " + (columns.size() - MOST_LISTED) + " more" : listed;
    }
}
