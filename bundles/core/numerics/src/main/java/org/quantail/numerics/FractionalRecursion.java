package org.quantail.numerics;

import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;

/**
 * σ<sup>δ</sup> = omega/β(1) + λ(L)·(|ε| − gamma1·ε)<sup>δ</sup>. Without the parameters gamma1 and delta, that is
 * σ² = omega/β(1) + λ(L)·ε². Before the sample, the shock term is its mean over the estimation sample.
 */
public final class FractionalRecursion implements Recursion {
    private final FractionalGarch form;
    private final Values values;
    private final Sample residuals;
    private final boolean power;
    private final double gamma;
    private final double delta;
    private final double intercept;
    private final double[] weights;
    private final LongFilter filter;
    private final double[] shocks;
    private double startUp;

    /** Binds the parameters to residuals. {@code power} says whether gamma1 and delta are among them. */
    public FractionalRecursion(FractionalGarch form, Values values, Sample residuals, boolean power) {
        this.form = form;
        this.values = values;
        this.residuals = residuals;
        this.power = power;
        this.gamma = power ? values.get("gamma1") : 0;
        this.delta = power ? values.get("delta") : 2;
        this.intercept = form.intercept(values);
        this.weights = form.weights(values, form.lags());
        this.filter = new LongFilter(weights, residuals.estimationSize());
        this.shocks = residuals.scratch(residuals.size());
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        double[] e = residuals.values();
        for (int t = Math.max(0, from - 1); t < Math.max(to - 1, from == 0 ? residuals.estimationSize() : 0); t++) {
            shocks[t] = power ? Elementary.pow(Math.abs(e[t]) - gamma * e[t], delta) : e[t] * e[t];
        }
        if (from == 0) {
            startUp = Series.sum(shocks, residuals.estimationSize()) / residuals.estimationSize();
        }
        finish(variances, from, to);
    }

    private void finish(double[] variances, int from, int to) {
        filter.advance(variances, shocks, startUp, from, to);
        for (int t = from; t < to; t++) {
            variances[t] = power ? Elementary.pow(intercept + variances[t], 2 / delta) : intercept + variances[t];
        }
    }

    @Override
    public boolean expect(double[] variances, int from, int to) {
        for (int t = from; t < to && !power; t++) {
            shocks[t - 1] = variances[t - 1];
            finish(variances, t, t + 1);
        }
        return !power;
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        double byDelta = 0;
        for (int t = 0; t < slopes.length && power; t++) {
            double logVariance = Elementary.log(variances[t]);
            byDelta -= slopes[t] * variances[t] * logVariance / delta;
            slopes[t] *= 2 / delta * Elementary.exp((1 - delta / 2) * logVariance);
        }
        LongFilter.Slopes own = filter.differentiate(slopes, shocks, startUp);
        form.differentiate(values, weights, Polynomials.sum(slopes), own.byWeight(), gradient);
        double[] e = residuals.values();
        double byGamma = 0;
        for (int t = 0; t < e.length; t++) {
            double byShock = own.byInput()[t] + own.byStartUp() / e.length;
            if (shocks[t] > 0) {
                byResidual[t] += byShock * delta * shocks[t] / e[t];
                byDelta += power ? byShock * shocks[t] * Elementary.log(shocks[t]) / delta : 0;
            }
            if (power && e[t] != 0) {
                double base = Math.max(1 - gamma * Math.signum(e[t]), PowerGarchRecursion.JUST_INSIDE) * Math.abs(e[t]);
                byGamma -= byShock * delta * Elementary.exp((delta - 1) * Elementary.log(base)) * e[t];
            }
        }
        if (power) {
            gradient.add("gamma1", byGamma);
            gradient.add("delta", byDelta);
        }
        return true;
    }
}
