package org.quantail.toolkit.variance;

import java.util.Arrays;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.toolkit.filters.LaggedTerm;
import org.quantail.toolkit.filters.LinearFilter;

/**
 * A linear filter of squares: σ<sub>t</sub>² = omega + Σ alpha<sub>i</sub>·ε<sub>t−i</sub>² + Σ beta<sub>j</sub>·σ<sub>t−j</sub>².
 * The model gives the coefficients. Before the sample, ε² and σ² are the estimation sample's mean of ε².
 */
public final class GarchRecursion implements Recursion {
    private final double[] alpha;
    private final LinearFilter filter;
    private final Sample residuals;
    private final Chain chain;
    private double startUp;

    /** Turns derivatives with respect to GARCH's coefficients into those with respect to a model's own parameters. */
    @FunctionalInterface
    public interface Chain {
        /** Adds the model's derivatives to the gradient. */
        void add(double byOmega, double[] byAlpha, double[] byBeta, Gradient gradient);
    }

    /** Binds the coefficients to residuals. */
    public GarchRecursion(double omega, double[] alpha, double[] beta, Sample residuals, Chain chain) {
        this.alpha = alpha.clone();
        this.filter = new LinearFilter(omega, beta);
        this.residuals = residuals;
        this.chain = chain;
    }

    @Override
    public boolean addToIntercept(double[] terms) {
        filter.addToIntercept(terms);
        return true;
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        if (from == 0) {
            startUp = residuals.meanSquare();
        }
        finish(variances, residuals.values(), from, to);
    }

    @Override
    public boolean expect(double[] variances, int from, int to) {
        double[] sizes = residuals.values().clone();
        for (int t = from; t < to; t++) {
            sizes[t - 1] = Math.sqrt(variances[t - 1]);
            finish(variances, sizes, t, t + 1);
        }
        return true;
    }

    private void finish(double[] variances, double[] e, int from, int to) {
        Arrays.fill(variances, from, to, 0);
        for (int lag = 1; lag <= alpha.length; lag++) {
            double weight = alpha[lag - 1];
            for (int t = from; t < Math.min(lag, to); t++) {
                variances[t] += weight * startUp;
            }
            for (int t = Math.max(from, lag); t < to; t++) {
                variances[t] += weight * e[t - lag] * e[t - lag];
            }
        }
        filter.advance(variances, startUp, from, to);
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        LinearFilter.Slopes own = filter.differentiate(variances, startUp, slopes);
        double[] e = residuals.values();
        double[] byAlpha = new double[alpha.length];
        double byStartUp = own.byStartUp();
        for (int lag = 1; lag <= alpha.length; lag++) {
            double twice = 2 * alpha[lag - 1];
            double beforeSample = LaggedTerm.startUpSlope(slopes, lag);
            double sum = beforeSample * startUp;
            for (int t = 0; t < slopes.length - lag; t++) {
                double pull = slopes[t + lag] * e[t];
                sum += pull * e[t];
                byResidual[t] += twice * pull;
            }
            byAlpha[lag - 1] = sum;
            byStartUp += alpha[lag - 1] * beforeSample;
        }
        double throughStartUp = 2 * byStartUp / e.length;
        for (int t = 0; t < e.length; t++) {
            byResidual[t] += throughStartUp * e[t];
        }
        chain.add(own.byOmega(), byAlpha, own.byBeta(), gradient);
        return true;
    }
}
