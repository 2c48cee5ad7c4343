package org.quantail.toolkit.tails;

import java.math.BigDecimal;
import org.quantail.api.InputException;
import org.quantail.api.risk.History;

/** What a method says and does when a level lies beyond its data. */
public final class WindowChecks {
    /** The consequence for a method that reads its tail from the data. */
    public static final String TOO_LOW = "VaR and ES are likely too low";

    /** The consequence for a method that takes its tail from a formula. */
    public static final String EXTRAPOLATED = "VaR and ES are extrapolated beyond the data";

    private static final double LEAST_PROBABILITY = 1e-12;

    private WindowChecks() {}

    /** Returns the fewest outcomes that are expected to hold one beyond the quantile at {@code alpha}. */
    public static long needed(double alpha) {
        return (long) Math.ceil(1 / alpha - 1e-9);
    }

    /** Warns of each level that a window of so many returns cannot support, when they are summed over some days. */
    public static void check(History history, int returns, int days, String consequence) {
        for (double alpha : history.alphas()) {
            if (returns / days < needed(alpha)) {
                // The length is left out, so that a window which grows gives one warning and not one a day.
                history.warn("the window is too short for alpha " + plain(alpha) + ", so " + consequence
                        + ". That level needs at least " + needed(alpha)
                        + (days == 1 ? " returns." : " separate periods of " + days + " days."));
            }
        }
    }

    /** Returns the returns of the estimation window, or refuses if they are fewer than a method needs. */
    public static double[] window(History history, int fewest) {
        double[] returns = history.returns();
        if (returns.length < fewest) {
            throw new InputException("it needs an estimation window of at least " + fewest
                    + " returns, and this one has " + returns.length + ". Lengthen --window.");
        }
        return returns;
    }

    /** Keeps a probability off 0 and 1, for a law that ends where a later return need not. */
    public static double insideUnitInterval(double probability) {
        return Math.max(LEAST_PROBABILITY, Math.min(1 - LEAST_PROBABILITY, probability));
    }

    /** Returns a number as users write it. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
