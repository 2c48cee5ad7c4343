package org.quantail.backtest.independence;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.numerics.HitStatistics;

/** The likelihood ratio of a Markov chain of hits against independent ones, on n − 1 transitions, χ²(1) (Christoffersen 1998). */
@Component
@PluginId("independence")
public final class Independence implements Backtest {
    @Override
    public String summary() {
        return "Are exceedances spread out, not one right after another?";
    }

    @Override
    public TestResult test(TrackRecord record) {
        return record.size() < 2
                ? TestResult.unavailable("needs at least two periods")
                : HitStatistics.chiSquared(HitStatistics.independence(record.hits()), 1);
    }
}
