package org.quantail.commands.risk;

import org.quantail.api.risk.Side;

/**
 * The value of a position.
 *
 * @param simple whether its returns are simple, as a book's are, and not log returns
 */
record Position(double amount, boolean simple) {
    Position(double amount) {
        this(amount, false);
    }

    /** Returns the money lost when the loss is this many percent. */
    double loss(Side side, double percent) {
        return amount * (simple ? percent / 100 : side.loss(Math.expm1(side.loss(percent) / 100)));
    }
}
