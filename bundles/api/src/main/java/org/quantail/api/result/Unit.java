package org.quantail.api.result;

/** What a result's returns, volatilities and losses are measured in. More may be added. */
public enum Unit {
    /** Percent: log returns for a series, and a share of its base for a book. */
    PERCENT,
    /** The column's own unit, as its differences from one day to the next. */
    ABSOLUTE,
    /** The column's own unit, which already holds each day's gain. */
    PNL
}
