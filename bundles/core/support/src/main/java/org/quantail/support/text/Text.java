package org.quantail.support.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers and names as people read them, the same in every locale. */
public final class Text {
    private static final String NOTHING = "-";
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");

    private Text() {}

    /** Returns text that cannot move a terminal's cursor or change its state. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    /** Returns a number with a fixed count of decimals. */
    public static String decimals(double value, int count) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + count + "f", value) : NOTHING;
    }

    /** Returns a number with a fixed count of significant digits. */
    public static String digits(double value, int count) {
        return value == 0
                ? "0"
                : Double.isFinite(value) ? String.format(Locale.ROOT, "%." + count + "g", value) : NOTHING;
    }

    /** Returns a probability as a percentage with no spare zeros: 0.025 is 2.5%. */
    public static String percent(double probability) {
        return BigDecimal.valueOf(probability)
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** Returns a count and its noun: 1 day, 1,000 days. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Returns a paragraph broken between words into lines that fit a terminal. */
    public static String paragraph(String text) {
        return printable(text).replaceAll("(\\S.{0,99})(?: +|$)", "$1\n");
    }
}
