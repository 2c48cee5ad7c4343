package org.quantail.backtest.christoffersen;

import java.util.function.IntToDoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.ExactHitLaw;
import org.quantail.toolkit.backtests.HitStatistics;

/** Conditional coverage: the sum of the Kupiec and independence statistics, χ²(2) (Christoffersen 1998). */
@Component
@PluginId("christoffersen")
public final class Christoffersen implements Backtest {
    @Override
    public String summary() {
        return "Are exceedances both right in number and spread out?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.CONDITIONAL_COVERAGE;
    }

    @Override
    public TestResult test(TrackRecord record) {
        if (record.size() < 2) {
            return TestResult.unavailable("needs at least two periods");
        }
        IntToDoubleFunction coverage = hits -> HitStatistics.coverage(hits, record.size(), record.alpha());
        double statistic = coverage.applyAsDouble(record.exceedances()) + HitStatistics.independence(record.hits());
        return HitStatistics.chiSquared(statistic, 2)
                .withExactPValue(ExactHitLaw.tailWithIndependence(statistic, record.size(), record.alpha(), coverage));
    }
}
