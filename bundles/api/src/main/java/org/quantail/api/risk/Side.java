package org.quantail.api.risk;

/** The direction of a position. */
public enum Side {
    /** Loses when the price falls. */
    LONG,
    /** Loses when the price rises. */
    SHORT;

    /** Returns the loss that a return causes; negative for a gain. */
    public double loss(double periodReturn) {
        return this == LONG ? -periodReturn : periodReturn;
    }
}
