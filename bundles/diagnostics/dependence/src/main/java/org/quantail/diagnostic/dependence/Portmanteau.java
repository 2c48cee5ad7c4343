package org.quantail.diagnostic.dependence;

import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.toolkit.math.DoubleArrays;

/** Sums of squared autocorrelations. */
enum Portmanteau {
    LJUNG_BOX,
    BOX_PIERCE;

    /** Returns the fewest days on which a χ² law for so many lags is of any use. */
    static int fewestDays(int lags) {
        return Math.max(30, 3 * lags);
    }

    /** Adds a p-value that holds when volatility clusters: each autocovariance has its own variance (Diebold 1986). */
    TestResult ofReturns(double[] returns, int lags) {
        TestResult result = test(returns, lags, lags);
        if (result.reason().isPresent()) {
            return result;
        }
        double[] x = DoubleArrays.centred(returns);
        double[] squares = DoubleArrays.squares(x);
        double robust = 0;
        for (int lag = 1; lag <= lags; lag++) {
            double variance = DoubleArrays.lagProduct(squares, lag);
            robust += variance > 0 ? Math.pow(DoubleArrays.lagProduct(x, lag), 2) / variance : 0;
        }
        return result.with("p_robust", Results.chiSquared(robust, lags).pValue().orElseThrow());
    }

    TestResult ofLevels(FittedSample fit, int lags) {
        int spent = fit.meanDynamics();
        return lags > spent ? test(fit.standardised(), lags, lags - spent) : Results.tooFewLags(spent);
    }

    TestResult ofSquares(FittedSample fit, int lags) {
        double[] squares = DoubleArrays.squares(fit.standardised());
        return LiMak.test(fit, squares, lags, degrees -> test(squares, lags, degrees));
    }

    TestResult test(double[] values, int lags, double degrees) {
        int n = values.length;
        if (n < fewestDays(lags)) {
            return Results.tooShort(fewestDays(lags), n);
        }
        double[] x = DoubleArrays.centred(values);
        if (!DoubleArrays.varies(x, values)) {
            return Results.constant();
        }
        double total = DoubleArrays.dot(x, x);
        double sum = 0;
        for (int lag = 1; lag <= lags; lag++) {
            double correlation = DoubleArrays.lagProduct(x, lag) / total;
            sum += correlation * correlation * (this == LJUNG_BOX ? (n + 2.0) / (n - lag) : 1);
        }
        return Results.chiSquared(n * sum, degrees).with("lags", lags);
    }
}
