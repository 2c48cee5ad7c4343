package org.quantail.volatility.fiegarch;

import java.util.Arrays;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.Convolution;
import org.quantail.toolkit.filters.LagPolynomials;
import org.quantail.toolkit.laws.PartialMoments;
import org.quantail.toolkit.math.DoubleArrays;

/** FIEGARCH's recursion. Each shock term needs its own day's variance, so the filter cannot be an FFT. They are 0 before the sample. */
final class FiegarchRecursion implements Recursion {
    private final double omega;
    private final double alpha;
    private final double gamma;
    private final double d;
    private final double[] beta;
    private final double[] minusPsi;
    private final double meanAbsolute;
    private final Sample residuals;
    private final double[] weights;
    private final double[] z;
    private final double[] shocks;
    // What the estimation sample adds to each later day is the same on every simulated path.
    private final double[] fromSample;

    FiegarchRecursion(Values parameters, int psis, int q, int lags, Sample residuals, double meanAbsolute) {
        this.omega = parameters.get("omega");
        this.alpha = parameters.get("alpha1");
        this.gamma = parameters.get("gamma1");
        this.d = parameters.get("d");
        this.beta = parameters.lags("beta", q);
        this.minusPsi = DoubleArrays.scaled(parameters.lags("psi", psis), -1);
        this.meanAbsolute = meanAbsolute;
        this.residuals = residuals;
        this.weights = shaped(LagPolynomials.fractional(-d, lags));
        this.z = new double[residuals.size()];
        this.shocks = new double[residuals.size()];
        this.fromSample = new double[residuals.size() + 1 - residuals.estimationSize()];
    }

    private double[] shaped(double[] series) {
        return LagPolynomials.over(LagPolynomials.times(series, minusPsi), beta);
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        int sample = residuals.estimationSize();
        if (from < sample) {
            Arrays.fill(fromSample, Double.NaN);
        }
        for (int t = from; t < to; t++) {
            if (t > 0) {
                z[t - 1] = residuals.values()[t - 1] / Math.sqrt(variances[t - 1]);
                shocks[t - 1] = alpha * (Math.abs(z[t - 1]) - meanAbsolute) + gamma * z[t - 1];
            }
            if (t >= sample && Double.isNaN(fromSample[t - sample])) {
                fromSample[t - sample] = weighted(shocks, t - 1, -1, t - sample + 1, t);
            }
            variances[t] = Math.exp(omega
                    + (t < sample
                            ? weighted(shocks, t - 1, -1, 0, t)
                            : fromSample[t - sample] + weighted(shocks, t - 1, -1, 0, t - sample + 1)));
        }
    }

    /** Returns Σ w[k]·series[origin + step·k] over k in a range. Four sums in parallel are four times as fast as one. */
    private double weighted(double[] series, int origin, int step, int from, int to) {
        int end = Math.min(to, weights.length);
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = from;
        for (int at = origin + step * k; k + 4 <= end; k += 4, at += 4 * step) {
            first += weights[k] * series[at];
            second += weights[k + 1] * series[at + step];
            third += weights[k + 2] * series[at + 2 * step];
            fourth += weights[k + 3] * series[at + 3 * step];
        }
        for (; k < end; k++) {
            first += weights[k] * series[origin + step * k];
        }
        return first + second + third + fourth;
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        int days = z.length;
        double byAlpha = 0;
        double byGamma = 0;
        double byMeanAbsolute = 0;
        slopes[days] *= variances[days];
        for (int t = days - 1; t >= 0; t--) {
            double byShock = weighted(slopes, t + 1, 1, 0, days - t);
            double byZ = byShock * (alpha * Math.signum(z[t]) + gamma);
            byAlpha += byShock * (Math.abs(z[t]) - meanAbsolute);
            byGamma += byShock * z[t];
            byMeanAbsolute -= byShock * alpha;
            byResidual[t] += byZ / Math.sqrt(variances[t]);
            slopes[t] = slopes[t] * variances[t] - byZ * z[t] / 2;
        }
        double[] byWeight =
                Convolution.correlation(Arrays.copyOfRange(slopes, 1, slopes.length), shocks, weights.length);
        gradient.add("omega", DoubleArrays.sum(slopes));
        gradient.add("alpha1", byAlpha);
        gradient.add("gamma1", byGamma);
        gradient.addThrough(PartialMoments::meanAbsolute, byMeanAbsolute);
        gradient.add("d", -DoubleArrays.dot(byWeight, shaped(LagPolynomials.fractionalSlope(-d, weights.length))));
        gradient.addLags(
                "beta", LagPolynomials.laggedDots(byWeight, LagPolynomials.over(weights, beta), beta.length, 1));
        gradient.addLags(
                "psi",
                LagPolynomials.laggedDots(
                        byWeight,
                        LagPolynomials.over(LagPolynomials.fractional(-d, weights.length), beta),
                        minusPsi.length,
                        1));
        return true;
    }
}
