package org.quantail.backtest.acerbiszekely;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.Backtest;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.HitTimes;
import org.quantail.toolkit.backtests.Shortfalls;

/**
 * Z₂ = 1 − S/nα, where S is the sum of loss/ES over the exceedances (Acerbi and Székely 2014). It is 0 on average, and
 * negative if exceedances are too many or too large; only that rejects. Z₁ = 1 − S/x looks at their size alone.
 *
 * <p>The law of S depends on the forecast tails, which a record does not hold; but only a little, as the count makes most
 * of its variance. The excess over VaR is taken to be exponential with the forecast mean, ES − VaR. Given k exceedances,
 * S is then k(1 − s) + s·Gamma(k), with s the root mean square of 1 − VaR/ES. The p-value is from the normal law of the
 * same variance, and the exact one from the binomial mixture of these.
 */
@Component
@PluginId("acerbi-szekely")
public final class AcerbiSzekely implements Backtest {
    private static final double NEGLIGIBLE = 1e-18;
    private static final double TIE = 1e-9;

    @Override
    public String summary() {
        return "Are the losses beyond VaR, in number and size together, no more than ES allows?";
    }

    @Override
    public Aspect aspect() {
        return Aspect.EXPECTED_SHORTFALL;
    }

    @Override
    public TestResult test(TrackRecord record) {
        return Shortfalls.test(record, 1, shortfall -> {
            double[] losses = record.losses();
            double[] valueAtRisk = record.valueAtRisk();
            int[] times = HitTimes.of(record);
            double sum = Arrays.stream(times)
                    .mapToDouble(t -> losses[t] / shortfall[t])
                    .sum();
            double spread = Math.sqrt(IntStream.range(0, record.size())
                    .mapToDouble(t -> Math.pow(1 - valueAtRisk[t] / shortfall[t], 2))
                    .average()
                    .orElseThrow());
            BinomialDistribution counts = BinomialDistribution.of(record.size(), record.alpha());
            double expected = counts.getMean();
            double sd = Math.sqrt(counts.getVariance() + expected * spread * spread);
            return TestResult.of(
                            1 - sum / expected,
                            NormalDistribution.of(expected, sd).survivalProbability(sum))
                    .withExactPValue(tail(sum, spread, counts))
                    .with("z1", 1 - sum / times.length);
        });
    }

    private static double tail(double sum, double spread, BinomialDistribution counts) {
        double tail = sum <= 0 ? counts.probability(0) : 0;
        for (int k = 1; k <= counts.getNumberOfTrials(); k++) {
            double probability = counts.probability(k);
            if (k > counts.getMean() && probability <= NEGLIGIBLE * tail) {
                break;
            }
            double beyond = sum - k * (1 - spread);
            tail += probability
                    * (beyond <= TIE ? 1 : spread <= TIE ? 0 : RegularizedGamma.Q.value(k, beyond / spread));
        }
        return Math.min(1, tail);
    }
}
