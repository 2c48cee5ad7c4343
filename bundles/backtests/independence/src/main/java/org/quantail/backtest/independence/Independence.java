package org.quantail.backtest.independence;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.ExactHitLaw;
import org.quantail.toolkit.backtests.HitStatistics;

/** The likelihood ratio of a Markov chain of hits against independent ones, on n − 1 transitions, χ²(1) (Christoffersen 1998). */
@Component
@PluginId("independence")
public final class Independence implements Backtest {
    @Override
    public String summary() {
        return "Are exceedances spread out, not one right after another?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.INDEPENDENCE;
    }

    @Override
    public TestResult test(TrackRecord record) {
        if (record.size() < 2) {
            return TestResult.unavailable("needs at least two periods");
        }
        double statistic = HitStatistics.independence(record.hits());
        return HitStatistics.chiSquared(statistic, 1)
                .withExactPValue(ExactHitLaw.independence(statistic, record.size(), record.exceedances()));
    }
}
