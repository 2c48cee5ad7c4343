package org.quantail.api.portfolio;

/** What the margins leave unexplained: a row for each day, oldest first, and a column for each asset. */
public final class Residuals {
    private final double[][] raw;
    private final double[][] standardised;

    private Residuals(double[][] raw, double[][] standardised) {
        this.raw = raw;
        this.standardised = standardised;
    }

    /** Returns the residuals of at least one day and one asset. The arrays are shared, not copied. */
    public static Residuals of(double[][] raw, double[][] standardised) {
        if (raw.length == 0
                || raw.length != standardised.length
                || raw[0].length == 0
                || raw[0].length != standardised[0].length) {
            throw new IllegalArgumentException("Residuals need two tables of the same shape, and not empty");
        }
        return new Residuals(raw, standardised);
    }

    /** Returns the number of rows. */
    public int days() {
        return raw.length;
    }

    /** Returns the number of columns. */
    public int assets() {
        return raw[0].length;
    }

    /** Returns each percent return less its forecast mean. A plugin must not change it. */
    public double[][] raw() {
        return raw;
    }

    /** Returns each of {@link #raw()} over its forecast volatility. A plugin must not change it. */
    public double[][] standardised() {
        return standardised;
    }
}
