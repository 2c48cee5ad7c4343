package org.quantail.series;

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
    private static final Pattern PLAIN = Pattern.compile("-?\\d+(?:\\.\\d+)?");
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");

    private Numbers() {}

    private static Pattern spelling(String decimal, String thousands) {
        String grouped = "[1-9]\\d{0,2}(?:" + thousands + "\\d{2})*(?:" + thousands + "\\d{3})+";
        return Pattern.compile(
                "[-+]?(?:(?:\\d+|" + grouped + ")(?:" + decimal + "\\d*)?|" + decimal + "\\d+)(?:[eE][-+]?\\d+)?");
    }

    /** Returns the number, or NaN if the cell is not one with that mark. */
    static double parse(String cell, DecimalMark mark) {
        boolean point = mark == DecimalMark.POINT;
        boolean plain = PLAIN.matcher(cell).matches();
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

    /** Returns the mark that more cells need, or nothing if every cell can be read with both. */
    static Optional<DecimalMark> evidence(Stream<String> cells) {
        int[] needs = new int[2];
        cells.forEach(cell -> {
            boolean point = !Double.isNaN(parse(cell, DecimalMark.POINT));
            boolean comma = !Double.isNaN(parse(cell, DecimalMark.COMMA));
            if (point != comma) {
                needs[point ? 0 : 1]++;
            }
        });
        return needs[0] + needs[1] == 0
                ? Optional.empty()
                : Optional.of(needs[0] >= needs[1] ? DecimalMark.POINT : DecimalMark.COMMA);
    }
}
