package org.quantail.backtest.berkowitz;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.HitStatistics;
import org.quantail.toolkit.backtests.NullDistributions;
import org.quantail.toolkit.backtests.Pits;
import org.quantail.toolkit.laws.Innovations;

/** The exact likelihood ratio of a normal AR(1) for Φ⁻¹(pit) against independent N(0, 1), χ²(3) (Berkowitz 2001). */
@Component
@PluginId("berkowitz")
public final class Berkowitz implements Backtest {
    private final NullDistributions laws = new NullDistributions(4999);

    @Override
    public String summary() {
        return "Are the forecast mean and spread right, with errors that do not persist?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.DISTRIBUTION;
    }

    @Override
    public TestResult test(TrackRecord record) {
        return Pits.test(record, pit -> {
            double[] z = Pits.normalScores(record);
            int periods = z.length;
            if (StatUtils.min(z) == StatUtils.max(z)) {
                return TestResult.unavailable("every period has the same pit");
            }
            Autoregression fit = new Autoregression(z);
            TestResult result = HitStatistics.chiSquared(fit.likelihoodRatio(), 3);
            if (periods <= Pits.SMALL_SAMPLE) {
                result = result.withExactPValue(laws.tail(
                        fit.likelihoodRatio(), record.seed(), List.of(periods), random -> draw(periods, random)));
            }
            return Pits.withEnds(
                    result.with("mean", fit.mean()).with("sd", fit.sd()).with("rho", fit.rho()), pit);
        });
    }

    private static double draw(int periods, RandomGenerator random) {
        DoubleSupplier normal = Innovations.normal().sampler(random);
        double[] z = new double[periods];
        Arrays.setAll(z, t -> normal.getAsDouble());
        return new Autoregression(z).likelihoodRatio();
    }
}
