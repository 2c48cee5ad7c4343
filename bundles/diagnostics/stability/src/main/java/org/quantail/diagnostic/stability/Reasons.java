package org.quantail.diagnostic.stability;

import org.quantail.api.backtest.TestResult;

/** Reasons that several tests give alike. */
final class Reasons {
    private Reasons() {}

    /** Returns the fewest days on which a limiting law is of any use, with so many lags. */
    static int fewestDays(int lags) {
        return Math.max(50, 4 * lags);
    }

    static TestResult tooShort(int lags, int days) {
        return TestResult.unavailable("it needs " + fewestDays(lags) + " days, and there are " + days);
    }

    static TestResult deterministic() {
        return TestResult.unavailable("the series is constant, or follows an exact pattern");
    }
}
