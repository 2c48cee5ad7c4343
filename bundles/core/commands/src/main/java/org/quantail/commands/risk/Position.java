package org.quantail.commands.risk;

import org.quantail.api.risk.Side;

/** The value of a position. */
record Position(double amount) {
    /** Returns the money lost when the loss is this percent log return. */
    double loss(Side side, double logLoss) {
        return amount * side.loss(Math.expm1(side.loss(logLoss) / 100));
    }
}
