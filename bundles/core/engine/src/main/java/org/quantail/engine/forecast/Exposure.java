package org.quantail.engine.forecast;

import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;

/**
 * The value that is at risk, which turns losses in percent into money.
 *
 * @param simple whether its returns are simple, as a book's are, and not log returns
 */
public record Exposure(double amount, boolean simple) {

    /** Returns the money lost when the loss is this many percent. */
    public double loss(Side side, double percent) {
        return amount * (simple ? percent / 100 : side.loss(Math.expm1(side.loss(percent) / 100)));
    }

    /** Returns VaR and ES in money. */
    public Risk loss(Side side, Risk percent) {
        return new Risk(loss(side, percent.valueAtRisk()), loss(side, percent.expectedShortfall()));
    }
}
