package org.quantail.numerics;

import java.util.Arrays;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;

/**
 * σ<sub>t</sub>² = omega + Σ alpha<sub>i</sub>·ε<sub>t−i</sub>² + Σ beta<sub>j</sub>·σ<sub>t−j</sub>², for the models
 * that are GARCH with restrictions. Before the sample, ε² and σ² are the estimation sample's mean of ε².
 */
public final class GarchRecursion implements Recursion {
    private final double[] alpha;
    private final LinearFilter filter;
    private final Sample residuals;
    private final Chain chain;
    private final double[] squares;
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
        this.squares = new double[residuals.size()];
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        if (from == 0) {
            startUp = residuals.meanSquare();
        }
        double[] values = residuals.values();
        for (int t = Math.max(0, from - 1); t < to - 1; t++) {
            squares[t] = values[t] * values[t];
        }
        finish(variances, from, to);
    }

    @Override
    public boolean expect(double[] variances, int from, int to) {
        for (int t = from; t < to; t++) {
            squares[t - 1] = variances[t - 1];
            finish(variances, t, t + 1);
        }
        return true;
    }

    private void finish(double[] variances, int from, int to) {
        Arrays.fill(variances, from, to, 0);
        for (int i = 0; i < alpha.length; i++) {
            Lags.add(variances, alpha[i], squares, i + 1, startUp, from, to);
        }
        filter.advance(variances, startUp, from, to);
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        LinearFilter.Slopes own = filter.differentiate(variances, startUp, slopes);
        double[] byAlpha = new double[alpha.length];
        double[] bySquare = new double[squares.length];
        for (int i = 0; i < alpha.length; i++) {
            byAlpha[i] = Lags.weightSlope(slopes, squares, i + 1, startUp);
            Lags.addInputSlopes(slopes, alpha[i], i + 1, bySquare, squares.length);
        }
        double[] values = residuals.values();
        double throughStartUp = own.byStartUp() / values.length;
        for (int t = 0; t < values.length; t++) {
            byResidual[t] += 2 * values[t] * (bySquare[t] + throughStartUp);
        }
        chain.add(own.byOmega(), byAlpha, own.byBeta(), gradient);
        return true;
    }
}
