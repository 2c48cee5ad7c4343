package org.quantail.series.cells;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions.DecimalMark;

/** Reads numbers as people write them: with either decimal mark, thousands marks and currency signs. */
public final class Numbers {
    private static final int TELLING_CELLS = 25;
    private static final int LONGEST = 100;

    private Numbers() {}

    /** Returns the number, or NaN if the cell is not one with that mark. */
    public static double parse(String cell, DecimalMark mark) {
        if (cell.length() > LONGEST || !Cells.hasDigit(cell)) {
            return Double.NaN;
        }
        String plain = mark == DecimalMark.POINT && isPlain(cell) ? cell : Spellings.plain(cell, mark);
        double value = plain.isEmpty() ? Double.NaN : Double.parseDouble(plain);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Tells whether a cell is like -12 or 12.5, as most are. A regular expression would slow every start. */
    public static boolean isPlain(String cell) {
        int first = cell.startsWith("-") ? 1 : 0;
        int point = cell.indexOf('.');
        boolean plain = cell.length() > first && point != first && point != cell.length() - 1;
        for (int i = first; plain && i < cell.length(); i++) {
            plain = i == point || (cell.charAt(i) >= '0' && cell.charAt(i) <= '9');
        }
        return plain;
    }

    /** Tells whether a cell is a number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, DecimalMark.POINT)) || !Double.isNaN(parse(cell, DecimalMark.COMMA));
    }

    /** Tells whether a cell has a percent sign. */
    public static boolean isPercentage(String cell) {
        return cell.indexOf('%') >= 0;
    }

    /** Tells whether all the numbers are equal. */
    public static boolean isConstant(double[] numbers) {
        for (double number : numbers) {
            if (number != numbers[0]) {
                return false;
            }
        }
        return true;
    }

    /** Refuses a column whose numbers are marked with different currencies. Returns the marks that it has. */
    public static Set<String> requireOneCurrency(List<Row> rows, int column, String name) {
        Set<String> marks = new LinkedHashSet<>();
        for (Row row : rows) {
            String cell = row.cell(column);
            if (hasUnit(cell) && Currencies.mark(cell).filter(marks::add).isPresent() && !Currencies.agree(marks)) {
                throw Cells.refusal(
                        row,
                        column,
                        name,
                        "is in another currency than the rows in "
                                + marks.iterator().next() + ", and nothing is converted. Give all in one currency.");
            }
        }
        return marks;
    }

    private static boolean hasUnit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '9' || cell.charAt(i) == '$') {
                return true;
            }
        }
        return false;
    }

    /** Returns the mark that more of the first telling cells need, or nothing if every cell can be read with both. */
    public static Optional<DecimalMark> evidence(List<Row> rows, List<Integer> columns) {
        int points = 0;
        int commas = 0;
        for (int i = 0; i < rows.size() && points + commas < TELLING_CELLS; i++) {
            for (int column : columns) {
                String cell = rows.get(i).cell(column);
                int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
                if (isPlain(cell) && mark != cell.length() - ".000".length()) {
                    points += mark >= 0 ? 1 : 0;
                } else if (mark >= 0) {
                    boolean point = !Double.isNaN(parse(cell, DecimalMark.POINT));
                    boolean comma = !Double.isNaN(parse(cell, DecimalMark.COMMA));
                    points += point && !comma ? 1 : 0;
                    commas += comma && !point ? 1 : 0;
                }
            }
        }
        return points + commas == 0
                ? Optional.empty()
                : Optional.of(points >= commas ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** Apart, so that a file of plain numbers compiles none of these patterns. */
    private static final class Spellings {
        private static final Pattern UNIT = Pattern.compile("(?:US|R|C|CA|A|AU|HK|NZ|S|NT|MX)?\\p{Sc}|^%|%(?=\\)?$)"
                + "|(?<!\\p{L})(?:USD|EUR|GBP|GBX|JPY|CHF|CAD|AUD|CNY|HKD|INR|BRL|SEK|NOK|DKK|CZK|HUF|PLN|RUB|TRY|ZAR"
                + "|TL|zł|Kč|Ft|kr\\.?|Rs\\.?|円|元|원)(?!\\p{L})");
        private static final Pattern SPACE_OR_APOSTROPHE = Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))");
        private static final Pattern EDGE_SPACES = Pattern.compile("^\\h+|\\h+(?=\\)?$)|(?<=^[-+(])\\h+");
        private static final Pattern WITH_POINT = spelling("\\.", ",");
        private static final Pattern WITH_COMMA = spelling(",", "\\.");

        private static Pattern spelling(String decimal, String thousands) {
            String grouped = "[1-9]\\d{0,2}(?:" + thousands + "\\d{2})*(?:" + thousands + "\\d{3})+";
            return Pattern.compile(
                    "[-+]?(?:(?:\\d+|" + grouped + ")(?:" + decimal + "\\d*)?|" + decimal + "\\d+)(?:[eE][-+]?\\d+)?");
        }

        /** Returns a number as Java writes it, or nothing. */
        static String plain(String cell, DecimalMark mark) {
            String bare = UNIT.matcher(cell.replace('−', '-').replace('–', '-')).replaceAll("");
            bare = EDGE_SPACES
                    .matcher(SPACE_OR_APOSTROPHE.matcher(bare).replaceAll(""))
                    .replaceAll("");
            if (bare.startsWith("(") && bare.endsWith(")")) {
                bare = "-" + bare.substring(1, bare.length() - 1);
            } else if (bare.endsWith("-")) {
                bare = "-" + bare.substring(0, bare.length() - 1);
            }
            boolean point = mark == DecimalMark.POINT;
            if (!(point ? WITH_POINT : WITH_COMMA).matcher(bare).matches()) {
                return "";
            }
            return point ? bare.replace(",", "") : bare.replace(".", "").replace(',', '.');
        }
    }
}
