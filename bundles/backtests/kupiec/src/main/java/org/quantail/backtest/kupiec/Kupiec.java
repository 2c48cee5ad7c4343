package org.quantail.backtest.kupiec;

import java.util.function.IntToDoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.ExactHitLaw;
import org.quantail.toolkit.backtests.HitStatistics;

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
        IntToDoubleFunction coverage = hits -> HitStatistics.coverage(hits, record.size(), record.alpha());
        double statistic = coverage.applyAsDouble(record.exceedances());
        return HitStatistics.chiSquared(statistic, 1)
                .withExactPValue(ExactHitLaw.tail(statistic, record.size(), record.alpha(), coverage));
    }
}
