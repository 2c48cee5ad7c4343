package org.quantail.series;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file.
 *
 * @param content what the column holds
 * @param from the first return date to keep
 * @param to the last return date to keep
 * @param decimalMark settles numbers such as 1,234
 * @param dateOrder settles dates such as 01/02/2024
 */
public record ReadOptions(
        Content content,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable DecimalMark decimalMark,
        @Nullable DateOrder dateOrder) {
    /** Prices, on every date, with conventions told from the file. */
    public static final ReadOptions DEFAULTS = new ReadOptions(Content.PRICES, null, null, null, null);

    /** What a column holds. */
    public enum Content {
        PRICES,
        PERCENT_RETURNS,
        DECIMAL_RETURNS
    }

    /** What stands between a number's whole part and its fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** The order of day, month and year in a date of numbers only. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }
}
