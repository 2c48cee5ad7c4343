package org.quantail.diagnostic.dependence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;
import org.quantail.toolkit.math.Cholesky;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * Tse's (2002) regression of z² − 1 on past z², with a covariance that allows for estimation.
 *
 * <p>With past squares W, slopes D of the log variance, and c the mean of (z² − 1)², that covariance is cW′W − W′DGD′W.
 * Under a normal likelihood G is c(D′D)⁻¹ in the limit, and the test is that of W once D is partialled out. That serves for
 * every likelihood: the statistic then cannot be negative, and is χ² however the model was estimated (Wooldridge 1990).
 */
@Component
@PluginId("tse")
public final class Tse implements Diagnostic {
    private static final int LAGS = 5;

    private final int lags;

    /** Creates the test with its defaults. */
    public Tse() {
        this(LAGS);
    }

    private Tse(int lags) {
        this.lags = lags;
    }

    @Override
    public String summary() {
        return "The model leaves some clustering of volatility";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.integer("lags", LAGS, Range.closed(1, 250), "how many past squares"));
    }

    @Override
    public Tse configure(Arguments arguments) {
        return new Tse(arguments.integer("lags"));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(test(fit));
    }

    private TestResult test(FittedSample fit) {
        double[] squares = DoubleArrays.squares(fit.standardised());
        int n = squares.length;
        int fewest = lags + fit.estimatedParameters() + Portmanteau.fewestDays(lags);
        if (n < fewest) {
            return Results.tooShort(fewest, n);
        }
        double[][] slopes = fit.logVarianceSlopes();
        int k = slopes.length;
        if (k == 0 && fit.estimatedParameters() > 0) {
            return Results.notConverged();
        }
        double[] excess = new double[n - lags];
        for (int t = lags; t < n; t++) {
            excess[t - lags] = squares[t] - 1;
        }
        if (!DoubleArrays.varies(DoubleArrays.centred(excess), squares)) {
            return Results.constant();
        }
        double[][] regressors = new double[k + lags][];
        for (int i = 0; i < k; i++) {
            regressors[i] = Arrays.copyOfRange(slopes[i], lags, n);
            if (!Double.isFinite(DoubleArrays.dot(regressors[i], regressors[i]))) {
                return Results.noDerivatives();
            }
        }
        for (int lag = 1; lag <= lags; lag++) {
            regressors[k + lag - 1] = Arrays.copyOfRange(squares, lags - lag, n - lag);
        }
        // Slopes may drop out: a shape parameter, for one, need not move the variance.
        Cholesky factor = new Cholesky(DoubleArrays.gram(regressors));
        if (!factor.keepsFrom(k)) {
            return Results.collinear();
        }
        double[] explained = factor.whiten(DoubleArrays.products(regressors, excess));
        double variance = DoubleArrays.dot(excess, excess) / excess.length;
        return Results.chiSquared(DoubleArrays.dot(explained, k, explained, k, lags) / variance, lags)
                .with("lags", lags);
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(Misfits.CLUSTERING);
    }
}
