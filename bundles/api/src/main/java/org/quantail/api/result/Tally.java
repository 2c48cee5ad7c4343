package org.quantail.api.result;

/**
 * How many checks passed.
 *
 * @param passed their number
 * @param of the number that could be made
 */
public record Tally(int passed, int of) {
    /** Returns the share that passed; NaN if none could be made. */
    public double share() {
        return (double) passed / of;
    }
}
