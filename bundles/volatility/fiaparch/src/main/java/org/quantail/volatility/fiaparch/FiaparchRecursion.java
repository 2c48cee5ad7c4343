package org.quantail.volatility.fiaparch;

import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.ArchExpansion;
import org.quantail.toolkit.filters.LagPolynomials;
import org.quantail.toolkit.filters.LongFilter;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.math.Elementary;

/** The recursion of {@link Fiaparch}. Before the sample, the shock term is its mean over the estimation sample. */
final class FiaparchRecursion implements Recursion {
    // At |gamma| = 1 the true derivative is 0 or infinite. That of a point just inside says which way to go.
    private static final double JUST_INSIDE = 1e-6;

    private final Values parameters;
    private final ArchExpansion expansion;
    private final Sample residuals;
    private final double gamma;
    private final double delta;
    private final double intercept;
    private final double[] lambda;
    private final LongFilter filter;
    private final double[] shocks;
    private double startUp;

    FiaparchRecursion(Values parameters, ArchExpansion expansion, int lags, Sample residuals) {
        this.parameters = parameters;
        this.expansion = expansion;
        this.residuals = residuals;
        this.gamma = parameters.get("gamma1");
        this.delta = parameters.get("delta");
        this.intercept = expansion.intercept(parameters.get("omega"));
        this.lambda = expansion.weights(lags);
        this.filter = new LongFilter(lambda, residuals.estimationSize());
        this.shocks = residuals.scratch(residuals.size());
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        double[] e = residuals.values();
        for (int t = Math.max(0, from - 1); t < Math.max(to - 1, from == 0 ? residuals.estimationSize() : 0); t++) {
            shocks[t] = Elementary.pow(Math.abs(e[t]) - gamma * e[t], delta);
        }
        if (from == 0) {
            startUp = DoubleArrays.sum(shocks, residuals.estimationSize()) / residuals.estimationSize();
        }
        filter.advance(variances, shocks, startUp, from, to);
        for (int t = from; t < to; t++) {
            variances[t] = Elementary.pow(intercept + variances[t], 2 / delta);
        }
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        double byDelta = 0;
        for (int t = 0; t < slopes.length; t++) {
            double logVariance = Elementary.log(variances[t]);
            byDelta -= slopes[t] * variances[t] * logVariance / delta;
            slopes[t] *= 2 / delta * Elementary.exp((1 - delta / 2) * logVariance);
        }
        LongFilter.Slopes own = filter.differentiate(slopes, shocks, startUp);
        double[] e = residuals.values();
        double byGamma = 0;
        for (int t = 0; t < e.length; t++) {
            double byShock = own.byInput()[t] + own.byStartUp() / e.length;
            if (shocks[t] > 0) {
                byResidual[t] += byShock * delta * shocks[t] / e[t];
                byDelta += byShock * shocks[t] * Elementary.log(shocks[t]) / delta;
            }
            if (e[t] != 0) {
                double base = Math.max(1 - gamma * Math.signum(e[t]), JUST_INSIDE) * Math.abs(e[t]);
                byGamma -= byShock * delta * Elementary.exp((delta - 1) * Elementary.log(base)) * e[t];
            }
        }
        ArchExpansion.Slopes linear =
                expansion.differentiate(parameters.get("omega"), lambda, DoubleArrays.sum(slopes), own.byWeight());
        gradient.add("omega", linear.byOmega());
        gradient.addLags("phi", linear.byPhi());
        gradient.addLags("beta", linear.byBeta());
        gradient.add(
                "d",
                linear.throughMemory()
                        .applyAsDouble(LagPolynomials.fractionalSlope(parameters.get("d"), lambda.length)));
        gradient.add("gamma1", byGamma);
        gradient.add("delta", byDelta);
        return true;
    }
}
