package org.quantail.mean.arfima;

import java.util.Arrays;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.ArmaOrders;
import org.quantail.toolkit.filters.LagPolynomials;
import org.quantail.toolkit.filters.LongFilter;
import org.quantail.toolkit.math.DoubleArrays;

/** The conditional mean, with the fractional filter cut. Before the sample, r − mu and ε are 0. */
final class ArfimaRecursion implements Recursion {
    private final double mu;
    private final double d;
    private final double[] ar;
    private final double[] ma;
    private final int lags;
    private final double[] returns;
    private final double[] deviations;
    private final LongFilter filter;

    ArfimaRecursion(Values parameters, ArmaOrders form, int lags, Sample returns) {
        this.mu = parameters.get("mu");
        this.d = parameters.get("mean_d");
        this.ar = parameters.lags("ar", form.p());
        this.ma = parameters.lags("ma", form.q());
        this.lags = lags;
        this.returns = returns.values();
        this.deviations = new double[returns.size()];
        this.filter = new LongFilter(
                DoubleArrays.scaled(LagPolynomials.times(padded(LagPolynomials.fractional(d, lags + 1)), ar), -1),
                returns.estimationSize());
    }

    /** Makes room for the lags that the AR part adds to the cut filter. */
    private double[] padded(double[] series) {
        return Arrays.copyOf(series, series.length + ar.length);
    }

    @Override
    public void advance(double[] means, int from, int to) {
        for (int t = Math.max(0, from - 1); t < to - 1; t++) {
            deviations[t] = returns[t] - mu;
        }
        filter.advance(means, deviations, 0, from, to);
        for (int t = from; t < to; t++) {
            means[t] += mu;
            for (int j = 0; j < Math.min(ma.length, t); j++) {
                means[t] += ma[j] * (returns[t - 1 - j] - means[t - 1 - j]);
            }
        }
    }

    @Override
    public boolean differentiate(double[] means, double[] slopes, double[] byReturn, Gradient gradient) {
        double[] byMa = new double[ma.length];
        for (int t = returns.length; t >= 0; t--) {
            for (int j = 0; j < Math.min(ma.length, t); j++) {
                byMa[j] += slopes[t] * (returns[t - 1 - j] - means[t - 1 - j]);
                slopes[t - 1 - j] -= slopes[t] * ma[j];
                byReturn[t - 1 - j] += slopes[t] * ma[j];
            }
        }
        LongFilter.Slopes own = filter.differentiate(slopes, deviations, 0);
        for (int t = 0; t < returns.length; t++) {
            byReturn[t] += own.byInput()[t];
        }
        gradient.add("mu", DoubleArrays.sum(slopes) - DoubleArrays.sum(own.byInput()));
        gradient.addLags("ma", byMa);
        gradient.addLags(
                "ar",
                LagPolynomials.laggedDots(
                        own.byWeight(), padded(LagPolynomials.fractional(d, lags + 1)), ar.length, 1));
        gradient.add(
                "mean_d",
                -DoubleArrays.dot(
                        own.byWeight(), LagPolynomials.times(padded(LagPolynomials.fractionalSlope(d, lags + 1)), ar)));
        return true;
    }
}
