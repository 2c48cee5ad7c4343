package org.quantail.diagnostic.distribution;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * The t ratio of the mean of x³ − 3x, where x is the normal quantile of the pit (Bontemps and Meddahi 2005).
 *
 * <p>Errors in location and scale do not move that mean. Its variance is the sample's, so fat tails do not pass for skew.
 */
@Component
@PluginId("skewness")
public final class Skewness implements Diagnostic {
    private static final int FEWEST_DAYS = 100;
    // A normal law puts a crash so far out that the one day would swamp the variance.
    private static final double SMALLEST_TAIL = 1e-4;

    @Override
    public String summary() {
        return "Shocks are skewed in a way that the model's are not";
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(test(fit.pit()));
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(Misfits.SKEW);
    }

    static TestResult test(double[] pit) {
        if (pit.length < FEWEST_DAYS) {
            return Normality.tooShort(FEWEST_DAYS, pit.length);
        }
        if (!Arrays.stream(pit).allMatch(Double::isFinite)) {
            return TestResult.unavailable("the model gives no probability for some day");
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double[] terms = Arrays.stream(pit)
                .map(p -> normal.inverseCumulativeProbability(Math.max(SMALLEST_TAIL, Math.min(1 - SMALLEST_TAIL, p))))
                .map(x -> x * (x * x - 3))
                .toArray();
        double statistic = DoubleArrays.sum(terms) / Math.sqrt(DoubleArrays.dot(terms, terms));
        return Double.isFinite(statistic)
                ? TestResult.of(statistic, 2 * normal.survivalProbability(Math.abs(statistic)))
                : TestResult.unavailable("the values that it tests do not vary");
    }
}
