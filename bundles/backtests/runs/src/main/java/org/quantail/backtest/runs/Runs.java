package org.quantail.backtest.runs;

import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.HitTimes;

/**
 * z = (R − m)/√((m − 1)(m − 2)/(n − 1)), where R counts the runs of hits and of misses, and m = 1 + 2x(n − x)/n is its
 * mean for x hits (Wald and Wolfowitz 1940). It is negative for clusters. Both p-values are two-sided, and the exact one
 * is over all orders of the same hits.
 */
@Component
@PluginId("runs")
public final class Runs implements Backtest {
    private static final int FEWEST = 2;
    private static final double TIE = 1e-9;

    @Override
    public String summary() {
        return "Do exceedances come in as many separate runs as chance would give?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.INDEPENDENCE;
    }

    @Override
    public TestResult test(TrackRecord record) {
        int hits = record.exceedances();
        int misses = record.size() - hits;
        if (hits < FEWEST) {
            return HitTimes.tooFew(FEWEST, hits);
        }
        if (misses < FEWEST) {
            return TestResult.unavailable(
                    "needs at least " + FEWEST + " periods without an exceedance, and has " + misses);
        }
        boolean[] sequence = record.hits();
        int runs = 1;
        for (int t = 1; t < sequence.length; t++) {
            runs += sequence[t] == sequence[t - 1] ? 0 : 1;
        }
        double mean = 1 + 2.0 * hits * misses / sequence.length;
        double z = (runs - mean) / Math.sqrt((mean - 1) * (mean - 2) / (sequence.length - 1));
        double exact = 0;
        for (int other = 2; other <= 2 * Math.min(hits, misses) + 1; other++) {
            if (Math.abs(other - mean) >= Math.abs(runs - mean) - TIE) {
                int fewer = other / 2;
                exact += share(hits, fewer, misses, other - fewer) + share(hits, other - fewer, misses, fewer);
            }
        }
        return TestResult.of(z, 2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(z)))
                .withExactPValue(Math.min(1, exact))
                .with("runs", runs);
    }

    /** Returns the share of all orders that have these runs and start with a given kind. */
    private static double share(int hits, int hitRuns, int misses, int missRuns) {
        return hitRuns > hits || missRuns > misses
                ? 0
                : Math.exp(LogBinomialCoefficient.value(hits - 1, hitRuns - 1)
                        + LogBinomialCoefficient.value(misses - 1, missRuns - 1)
                        - LogBinomialCoefficient.value(hits + misses, hits));
    }
}
