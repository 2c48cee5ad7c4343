package org.quantail.backtest.trafficlight;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;

/**
 * The Basel Committee's (1996) zones. With X binomial, the statistic is P(X ≤ x): yellow from 0.95, red from 0.9999.
 * The p-value is P(X ≥ x). Only red rejects.
 *
 * <p>For one-day VaR at 1%, the last 250 days also give the capital multiplier.
 */
@Component
@PluginId("traffic-light")
public final class TrafficLight implements Backtest {
    private static final int BASEL_DAYS = 250;
    private static final double BASEL_ALPHA = 0.01;
    private static final double[] MULTIPLIERS = {3, 3, 3, 3, 3, 3.40, 3.50, 3.65, 3.75, 3.85, 4};

    @Override
    public String summary() {
        return "The Basel zone for the number of exceedances: green, yellow or red";
    }

    @Override
    public Aspect aspect() {
        return Aspect.COVERAGE;
    }

    @Override
    public TestResult test(TrackRecord record) {
        BinomialDistribution law = BinomialDistribution.of(record.size(), record.alpha());
        int exceedances = record.exceedances();
        double atMost = law.cumulativeProbability(exceedances);
        if (exceedances == 0 && atMost >= 0.95) {
            return TestResult.unavailable("too few periods: even no exceedance at all would be outside the green zone");
        }
        String zone = atMost >= 0.9999 ? "red" : atMost >= 0.95 ? "yellow" : "green";
        TestResult result = TestResult.of(atMost, law.survivalProbability(exceedances - 1))
                .graded("zone", zone, zone.equals("red"));
        if (record.alpha() != BASEL_ALPHA || record.horizon() != 1 || record.size() < BASEL_DAYS) {
            return result;
        }
        boolean[] hits = record.hits();
        int recent = (int) IntStream.range(hits.length - BASEL_DAYS, hits.length)
                .filter(t -> hits[t])
                .count();
        return result.with("exceedances_250", recent)
                .with("multiplier", MULTIPLIERS[Math.min(recent, MULTIPLIERS.length - 1)]);
    }
}
