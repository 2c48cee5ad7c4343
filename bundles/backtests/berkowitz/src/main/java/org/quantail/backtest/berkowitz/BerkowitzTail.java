package org.quantail.backtest.berkowitz;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.HitStatistics;
import org.quantail.toolkit.backtests.HitTimes;
import org.quantail.toolkit.backtests.NullDistributions;
import org.quantail.toolkit.backtests.Pits;

/**
 * The likelihood ratio of any normal law against N(0, 1) for Φ⁻¹(pit), when every value outside the position's tail of
 * probability α is censored, χ²(2) (Berkowitz 2001). It sees the number and the size of the large losses, and nothing else.
 */
@Component
@PluginId("berkowitz-tail")
public final class BerkowitzTail implements Backtest {
    private static final int FEWEST_IN_TAIL = 2;
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    // The fitted law's threshold is sought within this many of its standard deviations.
    private static final double REACH = 30;

    private final NullDistributions laws = new NullDistributions(4999);

    @Override
    public String summary() {
        return "Is the forecast distribution right beyond VaR?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.DISTRIBUTION;
    }

    @Override
    public TestResult test(TrackRecord record) {
        return Pits.test(record, pit -> {
            int periods = record.size();
            double alpha = record.alpha();
            double threshold = -NORMAL.inverseCumulativeProbability(alpha);
            double[] excesses = Arrays.stream(Pits.normalScores(record))
                    .map(z -> record.side().loss(z) - threshold)
                    .filter(excess -> excess > 0)
                    .toArray();
            if (excesses.length < FEWEST_IN_TAIL) {
                return TestResult.unavailable(
                        "needs at least " + FEWEST_IN_TAIL + " pits in the tail, and has " + excesses.length);
            }
            double statistic = likelihoodRatio(excesses, periods, threshold);
            double exact = laws.tail(statistic, record.seed(), List.of(periods, alpha), random -> {
                double[] drawn = new double[HitTimes.independent(periods, alpha, random).length];
                Arrays.setAll(
                        drawn,
                        i -> -NORMAL.inverseCumulativeProbability(alpha * (1 - random.nextDouble())) - threshold);
                return drawn.length < FEWEST_IN_TAIL ? Double.NaN : likelihoodRatio(drawn, periods, threshold);
            });
            return Pits.withEnds(HitStatistics.chiSquared(statistic, 2).withExactPValue(exact), pit);
        });
    }

    /** In the standardised threshold a and the reciprocal h of the scale, the likelihood is concave, and h solves a quadratic. */
    private static double likelihoodRatio(double[] excesses, int periods, double threshold) {
        int count = excesses.length;
        double sum = StatUtils.sum(excesses);
        double squares = StatUtils.sumSq(excesses);
        DoubleBinaryOperator logLikelihood = (a, h) -> count * Math.log(h)
                - (h * h * squares + 2 * a * h * sum + count * a * a) / 2
                + (periods - count) * Math.log(NORMAL.cumulativeProbability(a));
        double best = Profile.maximum(
                        a -> logLikelihood.applyAsDouble(
                                a, (Math.sqrt(a * a * sum * sum + 4 * count * squares) - a * sum) / (2 * squares)),
                        -REACH,
                        REACH,
                        Math.max(-REACH, Math.min(REACH, threshold)))
                .getValue();
        return Math.max(0, 2 * (best - logLikelihood.applyAsDouble(threshold, 1)));
    }
}
