package org.quantail.toolkit.backtests;

import java.util.Optional;
import java.util.function.Function;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.model.Days;

/** What the tests of ES forecasts share. */
public final class Shortfalls {
    private static final double ROUNDING = 1e-9;

    private Shortfalls() {}

    /** Returns a test of the record's ES forecasts, all positive, or the reason why they cannot be tested. */
    public static TestResult test(TrackRecord record, int fewestExceedances, Function<double[], TestResult> test) {
        Optional<double[]> forecasts = record.expectedShortfall();
        if (forecasts.isEmpty()) {
            return TestResult.unavailable("needs the ES of every period, which these forecasts do not give");
        }
        double[] shortfall = forecasts.get();
        double[] valueAtRisk = record.valueAtRisk();
        for (int t = 0; t < shortfall.length; t++) {
            if (shortfall[t] <= 0) {
                return TestResult.unavailable("needs ES above zero, and for " + Days.name(t) + " it is not");
            }
            if (shortfall[t] < valueAtRisk[t] * (1 - ROUNDING)) {
                return TestResult.unavailable(
                        "ES is below VaR for " + Days.name(t) + ", so they are not of the same level");
            }
        }
        int exceedances = record.exceedances();
        return exceedances < fewestExceedances
                ? HitTimes.tooFew(fewestExceedances, exceedances)
                : test.apply(shortfall);
    }
}
