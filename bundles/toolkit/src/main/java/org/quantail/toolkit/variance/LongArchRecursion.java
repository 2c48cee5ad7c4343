package org.quantail.toolkit.variance;

import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.toolkit.filters.LongFilter;
import org.quantail.toolkit.math.DoubleArrays;

/** σ² = intercept + λ(L)·ε², over many lags. Before the sample, ε² is its mean over the estimation sample. */
public final class LongArchRecursion implements Recursion {
    private final double intercept;
    private final LongFilter filter;
    private final Sample residuals;
    private final Chain chain;
    private final double[] squares;
    private double startUp;

    /** Turns derivatives with respect to the intercept and weights into those with respect to a model's own parameters. */
    @FunctionalInterface
    public interface Chain {
        /** Adds the model's derivatives to the gradient. */
        void add(double byIntercept, double[] byWeight, Gradient gradient);
    }

    /** Binds the coefficients to residuals. The weight at lag 0 is ignored. */
    public LongArchRecursion(double intercept, double[] weights, Sample residuals, Chain chain) {
        this.intercept = intercept;
        this.filter = new LongFilter(weights, residuals.estimationSize());
        this.residuals = residuals;
        this.chain = chain;
        this.squares = residuals.scratch(residuals.size());
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        double[] e = residuals.values();
        for (int t = Math.max(0, from - 1); t < Math.max(to - 1, from == 0 ? residuals.estimationSize() : 0); t++) {
            squares[t] = e[t] * e[t];
        }
        if (from == 0) {
            startUp = DoubleArrays.sum(squares, residuals.estimationSize()) / residuals.estimationSize();
        }
        finish(variances, from, to);
    }

    private void finish(double[] variances, int from, int to) {
        filter.advance(variances, squares, startUp, from, to);
        for (int t = from; t < to; t++) {
            variances[t] += intercept;
        }
    }

    @Override
    public boolean expect(double[] variances, int from, int to) {
        for (int t = from; t < to; t++) {
            squares[t - 1] = variances[t - 1];
            finish(variances, t, t + 1);
        }
        return true;
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        LongFilter.Slopes own = filter.differentiate(slopes, squares, startUp);
        chain.add(DoubleArrays.sum(slopes), own.byWeight(), gradient);
        double[] e = residuals.values();
        for (int t = 0; t < e.length; t++) {
            if (squares[t] > 0) {
                byResidual[t] += (own.byInput()[t] + own.byStartUp() / e.length) * 2 * squares[t] / e[t];
            }
        }
        return true;
    }
}
