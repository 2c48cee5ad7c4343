package org.quantail.backtest.kupiec;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.numerics.ExactHitLaw;
import org.quantail.numerics.HitStatistics;

/** LR = 2·[x·ln(x/nα) + (n − x)·ln((n − x)/(n − nα))] for x exceedances in n periods, χ²(1) (Kupiec 1995). */
@Component
@PluginId("kupiec")
public final class Kupiec implements Backtest {
    @Override
    public String summary() {
        return "Is VaR exceeded as often as it should be?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.COVERAGE;
    }

    @Override
    public TestResult test(TrackRecord record) {
        double statistic = HitStatistics.coverage(record.exceedances(), record.size(), record.alpha());
        return HitStatistics.chiSquared(statistic, 1)
                .withExactPValue(ExactHitLaw.coverage(statistic, record.size(), record.alpha()));
    }
}
