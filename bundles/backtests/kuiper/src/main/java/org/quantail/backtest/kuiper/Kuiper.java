package org.quantail.backtest.kuiper;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.PitUniformity;

/**
 * V = max (F(u) − u) + max (u − F(u)), with F the pits' distribution function (Kuiper 1960). The p-value is
 * 2·Σ (4j²λ² − 1)·exp(−2j²λ²), at Stephens's (1970) λ = V·(√n + 0.155 + 0.24/√n).
 */
@Component
@PluginId("kuiper")
public final class Kuiper implements Backtest {
    // Below this λ the p-value is 1 to ten digits; above it, this many terms give them all.
    private static final double CERTAIN = 0.4;
    private static final int TERMS = 12;

    private final PitUniformity uniformity =
            new PitUniformity(Double::sum, (distance, root) -> tail(distance * (root + 0.155 + 0.24 / root)));

    @Override
    public String summary() {
        return "Is the whole forecast distribution right, in its spread as in its middle?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.DISTRIBUTION;
    }

    @Override
    public TestResult test(TrackRecord record) {
        return uniformity.test(record);
    }

    private static double tail(double lambda) {
        if (lambda < CERTAIN) {
            return 1;
        }
        double sum = 0;
        for (int j = TERMS; j >= 1; j--) {
            double exponent = 2 * Math.pow(j * lambda, 2);
            sum += (2 * exponent - 1) * Math.exp(-exponent);
        }
        return 2 * sum;
    }
}
