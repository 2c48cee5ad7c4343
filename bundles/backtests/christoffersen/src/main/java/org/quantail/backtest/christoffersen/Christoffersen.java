package org.quantail.backtest.christoffersen;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.numerics.ExactHitLaw;
import org.quantail.numerics.HitStatistics;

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
        double coverage = HitStatistics.coverage(record.exceedances(), record.size(), record.alpha());
        double statistic = coverage + HitStatistics.independence(record.hits());
        return HitStatistics.chiSquared(statistic, 2)
                .withExactPValue(ExactHitLaw.conditionalCoverage(statistic, record.size(), record.alpha()));
    }
}
