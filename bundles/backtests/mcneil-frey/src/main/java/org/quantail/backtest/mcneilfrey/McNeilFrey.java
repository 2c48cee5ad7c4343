package org.quantail.backtest.mcneilfrey;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.TDistribution;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.HitTimes;
import org.quantail.toolkit.backtests.NullDistributions;
import org.quantail.toolkit.backtests.Shortfalls;

/**
 * The t statistic of (loss − ES)/σ on the exceedances, whose mean is 0 if ES is right (McNeil and Frey 2000). Without
 * forecasts of σ, ES is the scale. Only an ES that is too low rejects. The residuals are skewed, so the p-value from
 * Student's law is too large; the simulated one is a bootstrap of the t statistic.
 */
@Component
@PluginId("mcneil-frey")
public final class McNeilFrey implements Backtest {
    private static final int FEWEST_EXCEEDANCES = 5;
    private static final double ROUNDING = 1e-12;

    @Override
    public String summary() {
        return "When VaR is exceeded, is the loss on average no larger than ES?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.EXPECTED_SHORTFALL;
    }

    @Override
    public TestResult test(TrackRecord record) {
        return Shortfalls.test(record, FEWEST_EXCEEDANCES, shortfall -> {
            double[] losses = record.losses();
            double[] scale =
                    record.sigma().filter(sigma -> StatUtils.min(sigma) > 0).orElse(shortfall);
            double[] residuals = Arrays.stream(HitTimes.of(record))
                    .mapToDouble(t -> (losses[t] - shortfall[t]) / scale[t])
                    .toArray();
            double mean = StatUtils.mean(residuals);
            double error = Math.sqrt(StatUtils.variance(residuals) / residuals.length);
            if (error <= ROUNDING * Math.abs(mean)) {
                return TestResult.unavailable("every exceedance is the same distance from ES");
            }
            double statistic = mean / error;
            double[] centred =
                    Arrays.stream(residuals).map(residual -> residual - mean).toArray();
            return TestResult.of(
                            statistic, TDistribution.of(residuals.length - 1).survivalProbability(statistic))
                    .withExactPValue(NullDistributions.sequentialTail(
                            statistic, record.seed(), random -> resampled(centred, random)))
                    .with("mean_residual", mean);
        });
    }

    private static double resampled(double[] residuals, RandomGenerator random) {
        int count = residuals.length;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            double residual = residuals[random.nextInt(count)];
            sum += residual;
            squares += residual * residual;
        }
        return sum / Math.sqrt(Math.max(0, count * squares - sum * sum) / (count - 1));
    }
}
