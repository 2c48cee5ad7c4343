package org.quantail.api;

import java.math.BigDecimal;
import java.util.StringJoiner;

/**
 * An interval of finite numbers.
 *
 * @param lower the lower end, which may be negative infinity
 * @param includesLower whether the lower end belongs to the interval
 * @param upper the upper end, which may be infinity
 * @param includesUpper whether the upper end belongs to the interval
 */
public record Range(double lower, boolean includesLower, double upper, boolean includesUpper) {
    /** Every finite number. */
    public static final Range ANY = open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Checks that the ends are in order. */
    public Range {
        if (!(lower < upper)) {
            throw new IllegalArgumentException("A range needs lower < upper, not " + lower + " and " + upper);
        }
    }

    /** Returns [lower, upper]. */
    public static Range closed(double lower, double upper) {
        return new Range(lower, true, upper, true);
    }

    /** Returns (lower, upper). */
    public static Range open(double lower, double upper) {
        return new Range(lower, false, upper, false);
    }

    /** Returns [lower, ∞). */
    public static Range atLeast(double lower) {
        return new Range(lower, true, Double.POSITIVE_INFINITY, false);
    }

    /** Returns (lower, ∞). */
    public static Range above(double lower) {
        return open(lower, Double.POSITIVE_INFINITY);
    }

    /** Tells whether the value is finite and inside. */
    public boolean contains(double value) {
        return Double.isFinite(value)
                && (includesLower ? value >= lower : value > lower)
                && (includesUpper ? value <= upper : value < upper);
    }

    /** Returns the range in words, such as "at least 0 and below 1". */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" and ").setEmptyValue("any finite number");
        if (Double.isFinite(lower)) {
            words.add((includesLower ? "at least " : "above ") + plain(lower));
        }
        if (Double.isFinite(upper)) {
            words.add((includesUpper ? "at most " : "below ") + plain(upper));
        }
        return words.toString();
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
