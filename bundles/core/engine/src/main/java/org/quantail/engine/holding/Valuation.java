package org.quantail.engine.holding;

/**
 * How a job's forecasts are valued.
 *
 * @param shareScale what multiplies a forecast before it is also given as a share of the position; 0 if none is wanted
 */
public record Valuation(Holding holding, double shareScale) {
    /** A series, with nothing in money. */
    public static final Valuation PLAIN = new Valuation(new Holding.Series(), 0);

    /** Returns the same, with any shares taken of a multiple of each forecast. */
    public Valuation times(double scale) {
        return new Valuation(holding, shareScale * scale);
    }
}
