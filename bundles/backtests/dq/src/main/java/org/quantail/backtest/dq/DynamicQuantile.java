package org.quantail.backtest.dq;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.HitStatistics;
import org.quantail.toolkit.backtests.HitTimes;
import org.quantail.toolkit.backtests.NullDistributions;
import org.quantail.toolkit.backtests.SimulationCache;

/**
 * Regresses hit − α on a constant, its four lags and the period's VaR. The sum of squared fitted values over α(1 − α) is
 * χ²(6) (Engle and Manganelli 2004). A regressor that the others explain, such as a constant VaR, is left out with its
 * degree of freedom.
 *
 * <p>The simulated p-value draws independent hits against the same VaR.
 */
@Component
@PluginId("dq")
public final class DynamicQuantile implements Backtest {
    private static final int FEWEST_PERIODS = 20;
    private static final int DRAWS = 1999;
    // Each takes a megabyte or a few.
    private static final int SIMULATIONS_KEPT = 12;

    private final SimulationCache<List<HitRegression>> simulations = new SimulationCache<>(SIMULATIONS_KEPT);

    @Override
    public String summary() {
        return "Can exceedances be foreseen from earlier ones, or from VaR itself?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.CONDITIONAL_COVERAGE;
    }

    @Override
    public TestResult test(TrackRecord record) {
        int periods = record.size();
        double alpha = record.alpha();
        if (periods < FEWEST_PERIODS) {
            return TestResult.unavailable("needs at least " + FEWEST_PERIODS + " periods, and has " + periods);
        }
        int[] times = HitTimes.of(record);
        if (times.length == 0) {
            return HitTimes.tooFew(1, 0);
        }
        double[] regressor = HitRegression.regressor(record.valueAtRisk());
        HitRegression found = new HitRegression(times, periods, alpha);
        List<HitRegression> drawn = simulations.get(
                record.seed(),
                List.of(periods, alpha),
                random -> Stream.generate(
                                () -> new HitRegression(HitTimes.independent(periods, alpha, random), periods, alpha))
                        .limit(DRAWS)
                        .toList());
        double statistic = found.statistic(regressor);
        int rank = found.rank(regressor);
        return HitStatistics.chiSquared(statistic, rank)
                .withExactPValue(NullDistributions.tail(
                        statistic,
                        drawn.stream()
                                .mapToDouble(hits -> hits.statistic(regressor))
                                .toArray()))
                .with("df", rank);
    }
}
