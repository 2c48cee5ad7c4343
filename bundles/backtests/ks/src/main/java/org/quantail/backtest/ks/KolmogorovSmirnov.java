package org.quantail.backtest.ks;

import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.PitUniformity;

/** D = max |F(u) − u|, with F the pits' distribution function. The p-value is from Kolmogorov's limit for √n·D. */
@Component
@PluginId("ks")
public final class KolmogorovSmirnov implements Backtest {
    // From here on, the series' first term is all of it, and 1 − cdf would lose the digits.
    private static final double FAR_TAIL = 2.5;

    private final PitUniformity uniformity = new PitUniformity(Math::max, (distance, root) -> tail(distance * root));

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

    private static double tail(double x) {
        return x > FAR_TAIL
                ? 2 * Math.exp(-2 * x * x)
                : 1 - new KolmogorovSmirnovTest().ksSum(x, 1e-18, Integer.MAX_VALUE);
    }
}
