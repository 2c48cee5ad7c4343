package org.quantail.backtest.ks;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.NullDistributions;
import org.quantail.toolkit.backtests.PitUniformity;

/** D = max |F(u) − u|, with F the pits' distribution function. The p-value is from Kolmogorov's limit for √n·D. */
@Component
@PluginId("ks")
public final class KolmogorovSmirnov implements Backtest {
    private final PitUniformity uniformity =
            new PitUniformity(Math::max, (distance, root) -> NullDistributions.kolmogorovTail(distance * root));

    @Override
    public String summary() {
        return "Is the whole forecast distribution right, above all in its middle?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.DISTRIBUTION;
    }

    @Override
    public TestResult test(TrackRecord record) {
        return uniformity.test(record);
    }
}
