package org.quantail.shell.rows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;

/** Gives numbers a fixed count of decimals. They keep their final zeros, so that a column lines up. */
public final class Rounding {
    private static final int MOST_PLACES = 15;

    private Rounding() {}

    /** Rounds some fields, halves away from zero. A missing value stays missing. */
    public static Rows round(Rows rows, int places, List<String> fields) {
        if (places > MOST_PLACES) {
            throw new InputException("PLACES is " + places + ", but must be at most " + MOST_PLACES + ".");
        }
        Rows result = rows;
        for (String field : fields) {
            List<@Nullable Object> rounded = new ArrayList<>();
            for (Object value : rows.values(field)) {
                rounded.add(
                        value == null
                                ? null
                                : BigDecimal.valueOf(Comparison.number(value)).setScale(places, RoundingMode.HALF_UP));
            }
            result = result.with(field, rounded);
        }
        return result;
    }
}
