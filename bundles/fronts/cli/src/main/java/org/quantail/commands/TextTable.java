package org.quantail.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jline.utils.WCWidth;
import org.quantail.support.text.Text;

/** Columns of text, lined up. */
public final class TextTable {
    private final List<Boolean> rightAligned = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a table. A heading that ends in {@code >} marks a column that is aligned to the right. */
    public TextTable(List<String> headings) {
        headings.forEach(heading -> rightAligned.add(heading.endsWith(">")));
        add(headings.stream().map(heading -> heading.replaceFirst(">$", "")).toList());
    }

    /** Starts a table, as {@link #TextTable(List)} does. */
    public TextTable(String... headings) {
        this(List.of(headings));
    }

    /** Adds a row, which may be short of cells. */
    public TextTable add(List<String> cells) {
        rows.add(cells.stream().map(Text::printable).toList());
        return this;
    }

    /** Adds a row, which may be short of cells. */
    public TextTable add(String... cells) {
        return add(List.of(cells));
    }

    @Override
    public String toString() {
        int[] widths = new int[rightAligned.size()];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - width(row.get(i)));
                line.add(rightAligned.get(i) ? padding + row.get(i) : row.get(i) + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Counts a terminal's cells: two for a Chinese character, none for a combining accent. */
    private static int width(String text) {
        int cells = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            cells += Math.max(0, WCWidth.wcwidth(text.codePointAt(at)));
        }
        return cells;
    }
}
