package org.quantail.api.model;

import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names a day in one of {@link Likelihood#warnings}, or in the reason why a backtest has no result. A plugin knows a day by its place, and the user is shown its date. */
public final class Days {
    private static final Pattern NAME = Pattern.compile("\\bday #(\\d{1,9})\\b");

    private Days() {}

    /** Returns what to write after "on" or "after" for a day of the plugin's sample or record, counted from 0. */
    public static String name(int day) {
        return "day #" + (day + 1);
    }

    /** Returns a message with a label, such as the date, in place of each {@link #name}. */
    public static String dated(String message, IntFunction<String> labels) {
        return NAME.matcher(message)
                .replaceAll(name -> Matcher.quoteReplacement(labels.apply(Integer.parseInt(name.group(1)) - 1)));
    }
}
