package org.quantail.api.backtest;

/** What a {@link Backtest} examines. Later versions may add constants. */
public enum Aspect {
    /** Whether VaR is exceeded as often as it should be. */
    COVERAGE,
    /** Whether exceedances are independent of one another, whatever their number. */
    INDEPENDENCE,
    /** Coverage and independence in one statistic. */
    CONDITIONAL_COVERAGE,
    /** Whether the forecast distribution is right. */
    DISTRIBUTION,
    /** Whether the losses beyond VaR are as large as forecast. */
    EXPECTED_SHORTFALL,
    /** Something else, or the test does not say. */
    OTHER
}
