package org.quantail.backtest.tuff;

import java.util.function.IntPredicate;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.HitStatistics;
import org.quantail.toolkit.backtests.HitTimes;

/**
 * LR = 2·[ln(1/vα) + (v − 1)·ln((1 − 1/v)/(1 − α))] for a first exceedance in period v, χ²(1) (Kupiec 1995). The exact
 * p-value is from the geometric law of v.
 */
@Component
@PluginId("tuff")
public final class TimeUntilFirstFailure implements Backtest {
    private static final double TIE = 1e-9;

    @Override
    public String summary() {
        return "Does the first exceedance come neither too soon nor too late?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.COVERAGE;
    }

    @Override
    public TestResult test(TrackRecord record) {
        int[] times = HitTimes.of(record);
        if (times.length == 0) {
            return HitTimes.tooFew(1, 0);
        }
        int first = times[0] + 1;
        double statistic = HitStatistics.coverage(1, first, record.alpha());
        return HitStatistics.chiSquared(statistic, 1)
                .withExactPValue(exact(statistic, record.alpha()))
                .with("first_exceedance", first);
    }

    /** The statistic falls until 1/α and then rises, so the waits that are as extreme lie in two tails. */
    private static double exact(double statistic, double alpha) {
        IntPredicate extreme = wait -> HitStatistics.coverage(1, wait, alpha) >= statistic - TIE;
        int turn = (int) Math.min(1 / alpha, Integer.MAX_VALUE - 1);
        int lastEarly = firstAfter(0, turn + 1, extreme.negate()) - 1;
        int firstLate = firstAfter(turn, Integer.MAX_VALUE, extreme);
        double logMiss = Math.log1p(-alpha);
        return Math.min(1, Math.exp((firstLate - 1) * logMiss) - Math.expm1(lastEarly * logMiss));
    }

    /** Returns the first wait above {@code start} from which on the condition holds, or else {@code end}. */
    private static int firstAfter(int start, int end, IntPredicate condition) {
        int low = start;
        int high = end;
        while (high - low > 1) {
            int middle = low + (high - low) / 2;
            if (condition.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
