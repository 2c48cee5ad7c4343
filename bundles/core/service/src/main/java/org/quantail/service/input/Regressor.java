package org.quantail.service.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column that explains returns, as {@code NAME} or {@code NAME:LAG}.
 *
 * @param column its name or position
 * @param lag how many rows before the return it is read
 */
public record Regressor(String column, int lag) {
    private static final Pattern LAGGED = Pattern.compile("(.+):(\\d{1,3})");

    /** Reads what a user wrote. */
    public static Regressor parse(String text) {
        Matcher lagged = LAGGED.matcher(text.strip());
        return lagged.matches()
                ? new Regressor(lagged.group(1), Integer.parseInt(lagged.group(2)))
                : new Regressor(text.strip(), 0);
    }

    /** Returns the name in the names of parameters. */
    public String name() {
        return lag == 0 ? column : column + "_lag" + lag;
    }
}
