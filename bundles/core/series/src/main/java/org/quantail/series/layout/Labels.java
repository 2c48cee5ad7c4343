package org.quantail.series.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quantail.api.data.Row;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;

/** What the header rows say of each column. */
public final class Labels {
    private final List<List<String>> labels = new ArrayList<>();
    private final String[] names;
    private int named;

    /** Under several header rows, a column's name is the lowest label that is its own, or else all of them. */
    public Labels(Layout layout) {
        this.names = new String[layout.width()];
        for (int column = 0; column < names.length; column++) {
            labels.add(new ArrayList<>());
        }
        for (Row header : layout.headers()) {
            List<String> row = spanned(layout, header);
            Map<String, Integer> uses = new HashMap<>();
            for (int column = 0; column < names.length; column++) {
                if (!layout.calendars().contains(column)) {
                    uses.put(row.get(column), uses.getOrDefault(row.get(column), 0) + 1);
                }
            }
            for (int column = 0; column < names.length; column++) {
                String label = row.get(column);
                if (!label.isEmpty()) {
                    labels.get(column).add(label);
                    names[column] = uses.getOrDefault(label, 0) == 1 ? label : names[column];
                }
            }
            named = Cells.filledWidth(header);
        }
        for (int column = 0; column < names.length; column++) {
            if (names[column] == null) {
                names[column] = of(column).isEmpty() ? "column " + (column + 1) : String.join(" ", of(column));
            }
        }
    }

    /** A merged cell above several columns is saved in the first of them only. */
    private static List<String> spanned(Layout layout, Row header) {
        Row lowest = layout.headers().get(layout.headers().size() - 1);
        List<String> row = new ArrayList<>();
        String last = "";
        for (int column = 0; column < layout.width(); column++) {
            String label = header.cell(column);
            label = label.isEmpty() && !lowest.cell(column).isEmpty() ? last : label;
            row.add(label.replace("\r", "").replace('\n', ' '));
            last = column == layout.dateColumn() && layout.calendars().size() < 2 ? "" : label;
        }
        return row;
    }

    /** Returns the labels above a column, top first. */
    public List<String> of(int column) {
        return labels.get(column);
    }

    /** Returns what results and messages call a column. */
    public String name(int column) {
        return names[column];
    }

    /** Returns how many columns the header names. */
    public int named() {
        return named;
    }

    /** Returns the words of a column's labels, in lower case. */
    public List<String> words(int column) {
        return ColumnNames.words(String.join(" ", of(column)));
    }

    /** Tells whether one of a column's labels is among some names. */
    public boolean isAmong(int column, Set<String> keys) {
        for (String label : of(column)) {
            if (ColumnNames.isAmong(label, keys)) {
                return true;
            }
        }
        return false;
    }
}
