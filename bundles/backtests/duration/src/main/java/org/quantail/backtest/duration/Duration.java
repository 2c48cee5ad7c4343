package org.quantail.backtest.duration;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.HitStatistics;
import org.quantail.toolkit.backtests.HitTimes;
import org.quantail.toolkit.backtests.NullDistributions;

/**
 * The likelihood ratio of Weibull against exponential spells between exceedances, χ²(1), with the first and last
 * censored (Christoffersen and Pelletier 2004). A shape below 1 means clusters.
 *
 * <p>Spells are whole numbers, so χ² is wrong even in long records. The exact p-value scatters the same number of hits.
 */
@Component
@PluginId("duration")
public final class Duration implements Backtest {
    private static final int FEWEST_EXCEEDANCES = 3;

    private final NullDistributions laws = new NullDistributions(1999);

    @Override
    public String summary() {
        return "Is the wait for an exceedance free of memory?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.INDEPENDENCE;
    }

    @Override
    public TestResult test(TrackRecord record) {
        int[] times = HitTimes.of(record);
        int count = times.length;
        int periods = record.size();
        if (count < FEWEST_EXCEEDANCES) {
            return HitTimes.tooFew(FEWEST_EXCEEDANCES, count);
        }
        Spells spells = new Spells(times, periods);
        double statistic = spells.likelihoodRatio();
        return HitStatistics.chiSquared(statistic, 1)
                .withExactPValue(laws.tail(
                        statistic,
                        record.seed(),
                        List.of(periods, count),
                        random -> new Spells(HitTimes.scattered(periods, count, random), periods).likelihoodRatio()))
                .with("shape", spells.shape());
    }
}
