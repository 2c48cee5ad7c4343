package org.quantail.commands.risk;

import org.quantail.api.InputException;

/** Checks the ranges of options. */
final class Limits {
    private Limits() {}

    static int within(String option, int value, int lowest, int highest) {
        if (value < lowest || value > highest) {
            throw new InputException(option + " is " + value + ", but must be "
                    + (highest == Integer.MAX_VALUE ? "at least " + lowest : "from " + lowest + " to " + highest)
                    + ".");
        }
        return value;
    }
}
