package org.quantail.diagnostic.dependence;

import java.util.function.DoubleFunction;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.toolkit.math.Cholesky;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * The degrees of freedom that estimation leaves to the autocorrelations of squared standardised residuals.
 *
 * <p>Their covariance is I − DGD′/(nc²), where D sums the lagged squares times the slopes of the log variance, G is the
 * covariance of the estimates and c the variance of the squares (Li and Mak 1994). Its trace is the statistic's mean.
 * Taking off a whole degree for each parameter would reject too often, since a persistent model spends most of them
 * on lags beyond those tested.
 */
final class LiMak {
    private LiMak() {}

    /** Runs a test that takes its degrees of freedom. */
    static TestResult test(FittedSample fit, double[] squares, int lags, DoubleFunction<TestResult> test) {
        int parameters = fit.volatilityDynamics();
        if (parameters == 0 || squares.length < Portmanteau.fewestDays(lags)) {
            return test.apply(lags);
        }
        if (lags <= parameters) {
            return Results.tooFewLags(parameters);
        }
        double[] centred = DoubleArrays.centred(squares);
        if (!DoubleArrays.varies(centred, squares)) {
            return Results.constant();
        }
        if (fit.information().length == 0) {
            return Results.notConverged();
        }
        double spent = spent(fit, centred, lags);
        return Double.isFinite(spent) ? test.apply(lags - Math.min(spent, parameters)) : Results.noDerivatives();
    }

    private static double spent(FittedSample fit, double[] centred, int lags) {
        int n = centred.length;
        double[][] slopes = fit.logVarianceSlopes();
        double[][] outerProduct = DoubleArrays.gram(fit.scores());
        Cholesky information = new Cholesky(fit.information());
        double sum = 0;
        for (int lag = 1; lag <= lags; lag++) {
            double[] response = new double[slopes.length];
            for (int i = 0; i < slopes.length; i++) {
                response[i] = DoubleArrays.dot(slopes[i], lag, centred, 0, n - lag);
            }
            // G is the sandwich, so that a normal likelihood may be used on fat tails.
            double[] weights = information.solve(response);
            sum += DoubleArrays.dot(weights, DoubleArrays.products(outerProduct, weights));
        }
        double variance = DoubleArrays.dot(centred, centred) / n;
        return sum / (n * variance * variance);
    }
}
