package org.quantail.series;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.quantail.api.data.Row;

/** Small facts about cells of text. */
final class Cells {
    private static final Set<String> MISSING = Set.of(
            "", ".", "-", "--", "–", "—", "null", "none", "na", "n/a", "n.a.", "nan", "nd", "#n/a", "#na", "#n/a n/a");
    private static final int LONGEST_QUOTE = 40;

    private Cells() {}

    static boolean isMissing(String cell) {
        return cell.length() < 9 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    static String quoted(String cell) {
        return "'" + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell) + "'";
    }

    /** Returns "line 7", or "3 lines from line 7 on". */
    static String lines(List<Row> rows) {
        long first = rows.stream().mapToLong(Row::line).min().orElseThrow();
        return rows.size() == 1 ? "line " + first : rows.size() + " lines from line " + first + " on";
    }
}
