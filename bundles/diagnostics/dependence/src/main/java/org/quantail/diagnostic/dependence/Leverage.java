package org.quantail.diagnostic.dependence;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;
import org.quantail.toolkit.math.Cholesky;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * The covariance of z² with a fading sum of past z. A shock's sign matters for weeks, which the last day alone hardly shows.
 *
 * <p>Its variance allows for estimation through the scores (Newey 1985). To partial out the slopes, as {@link Tse} does,
 * would take the signal too: the slope by the mean is nearly that same sum.
 */
@Component
@PluginId("leverage")
public final class Leverage implements Diagnostic {
    private static final int FEWEST_DAYS = 100;
    private static final double DECAY = 0.85;

    @Override
    public String summary() {
        return "Falls and rises move volatility in a way that the model misses";
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(test(fit));
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(Misfits.ASYMMETRY);
    }

    private static TestResult test(FittedSample fit) {
        double[] z = fit.standardised();
        int n = z.length;
        if (n < FEWEST_DAYS) {
            return Results.tooShort(FEWEST_DAYS, n);
        }
        double[][] slopes = fit.logVarianceSlopes();
        int k = slopes.length;
        if (k == 0 && fit.estimatedParameters() > 0) {
            return Results.notConverged();
        }
        double[] squares = DoubleArrays.squares(z);
        double[] excess = DoubleArrays.centred(squares);
        if (!DoubleArrays.varies(excess, squares)) {
            return Results.constant();
        }
        double[] past = new double[n];
        for (int t = 1; t < n; t++) {
            past[t] = DECAY * past[t - 1] + z[t - 1];
        }
        past = DoubleArrays.centred(past);
        double[] weights =
                k == 0 ? new double[0] : new Cholesky(fit.information()).solve(DoubleArrays.products(slopes, past));
        double[][] scores = fit.scores();
        double variance = 0;
        for (int t = 0; t < n; t++) {
            double influence = past[t] * excess[t];
            for (int i = 0; i < k; i++) {
                influence -= weights[i] * scores[i][t];
            }
            variance += influence * influence;
        }
        double statistic = Math.pow(DoubleArrays.dot(past, excess), 2) / variance;
        return Double.isFinite(statistic) ? Results.chiSquared(statistic, 1) : Results.noDerivatives();
    }
}
