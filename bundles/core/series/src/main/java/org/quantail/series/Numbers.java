package org.quantail.series;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantail.series.ReadOptions.DecimalMark;

/** Reads numbers as people write them: with either decimal mark, thousands marks and currency signs. */
final class Numbers {
    private static final Pattern CURRENCY =
            Pattern.compile("(?:US|R|C|A|HK)?\\p{Sc}|\\b(?:USD|EUR|GBP|JPY|CHF|TRY|PLN)\\b|%$");
    private static final Pattern SPACE_OR_APOSTROPHE = Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))");
    private static final Pattern EDGE_SPACES = Pattern.compile("^\\h+|\\h+$|(?<=^[-+(])\\h+");

    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");

    private static final int TELLING_CELLS = 25;

    private Numbers() {}

    private static Pattern spelling(String decimal, String thousands) {
        String grouped = "[1-9]\\d{0,2}(?:" + thousands + "\\d{2})*(?:" + thousands + "\\d{3})+";
        return Pattern.compile(
                "[-+]?(?:(?:\\d+|" + grouped + ")(?:" + decimal + "\\d*)?|" + decimal + "\\d+)(?:[eE][-+]?\\d+)?");
    }

    /** Returns the number, or NaN if the cell is not one with that mark. */
    static double parse(String cell, DecimalMark mark) {
        boolean point = mark == DecimalMark.POINT;
        boolean plain = isPlain(cell);
        if (plain && point) {
            return finite(Double.parseDouble(cell));
        }
        String bare = plain ? cell : bare(cell);
        if (!(point ? WITH_POINT : WITH_COMMA).matcher(bare).matches()) {
            return Double.NaN;
        }
        return finite(Double.parseDouble(
                point ? bare.replace(",", "") : bare.replace(".", "").replace(',', '.')));
    }

    /** Tells whether a cell is like -12 or 12.5, as most are. A regular expression would slow every start. */
    private static boolean isPlain(String cell) {
        int first = cell.startsWith("-") ? 1 : 0;
        int point = cell.indexOf('.');
        boolean plain = cell.length() > first && point != first && point != cell.length() - 1;
        for (int i = first; plain && i < cell.length(); i++) {
            plain = i == point || (cell.charAt(i) >= '0' && cell.charAt(i) <= '9');
        }
        return plain;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static String bare(String cell) {
        String bare = CURRENCY.matcher(cell.replace('−', '-')).replaceAll("");
        bare = EDGE_SPACES
                .matcher(SPACE_OR_APOSTROPHE.matcher(bare).replaceAll(""))
                .replaceAll("");
        return bare.startsWith("(") && bare.endsWith(")") ? "-" + bare.substring(1, bare.length() - 1) : bare;
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, DecimalMark.POINT)) || !Double.isNaN(parse(cell, DecimalMark.COMMA));
    }

    /** Returns the mark that more of the first telling cells need, or nothing if every cell can be read with both. */
    static Optional<DecimalMark> evidence(Stream<String> cells) {
        List<Boolean> needPoint = cells.filter(cell ->
                        Double.isNaN(parse(cell, DecimalMark.POINT)) != Double.isNaN(parse(cell, DecimalMark.COMMA)))
                .limit(TELLING_CELLS)
                .map(cell -> Double.isNaN(parse(cell, DecimalMark.COMMA)))
                .toList();
        boolean point = 2 * Collections.frequency(needPoint, true) >= needPoint.size();
        return needPoint.isEmpty() ? Optional.empty() : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }
}
