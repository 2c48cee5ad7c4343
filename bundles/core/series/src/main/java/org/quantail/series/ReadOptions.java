package org.quantail.series;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.quantail.api.data.Table;

/**
 * What the user says about a file.
 *
 * @param content what the column holds
 * @param from the first return date to keep
 * @param to the last return date to keep
 * @param decimalMark settles numbers such as 1,234
 * @param dateOrder settles dates such as 01/02/2024
 * @param dayZero what a date such as 45322 counts from
 */
public record ReadOptions(
        Content content,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable DecimalMark decimalMark,
        @Nullable DateOrder dateOrder,
        LocalDate dayZero) {
    /** Prices, on every date, with conventions told from the file. */
    public static final ReadOptions DEFAULTS = new ReadOptions(Content.PRICES, null, null, null, null);

    /** Creates options for a file whose days count as in most spreadsheets. */
    public ReadOptions(
            Content content,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            @Nullable DecimalMark decimalMark,
            @Nullable DateOrder dateOrder) {
        this(content, from, to, decimalMark, dateOrder, Table.USUAL_DAY_ZERO);
    }

    /** Returns these options, with what a file says of itself. */
    public ReadOptions forTable(Table table) {
        return new ReadOptions(content, from, to, decimalMark, dateOrder, table.dayZero());
    }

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
