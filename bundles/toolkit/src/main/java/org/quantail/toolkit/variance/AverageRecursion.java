package org.quantail.toolkit.variance;

import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;

/**
 * σ² is the mean of ε² over a window that is at least {@code shortest} and at most {@code longest} days. Before the
 * sample, ε² is its mean over the estimation sample. A hundredth of that is the floor, because a window may hold only zeros.
 */
public final class AverageRecursion implements Recursion {
    private static final double FLOOR = 0.01;

    private final int shortest;
    private final int longest;
    private final Sample residuals;
    private final double[] sums;
    private double startUp;

    /** Binds the window to residuals. */
    public AverageRecursion(int shortest, int longest, Sample residuals) {
        this.shortest = shortest;
        this.longest = longest;
        this.residuals = residuals;
        this.sums = new double[residuals.size() + 1];
    }

    private int length(int day) {
        return Math.max(shortest, Math.min(longest, day));
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        if (from == 0) {
            startUp = residuals.meanSquare();
        }
        double[] e = residuals.values();
        for (int t = from; t < to; t++) {
            sums[t] = t == 0 ? 0 : sums[t - 1] + e[t - 1] * e[t - 1];
            int length = length(t);
            double sum = sums[t] - (t >= length ? sums[t - length] : (t - length) * startUp);
            variances[t] = Math.max(FLOOR * startUp, sum / length);
        }
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        double[] bySum = new double[sums.length];
        double byStartUp = 0;
        for (int t = 0; t < variances.length; t++) {
            int length = length(t);
            if (variances[t] <= FLOOR * startUp) {
                byStartUp += FLOOR * slopes[t];
            } else {
                bySum[t] += slopes[t] / length;
                bySum[Math.max(0, t - length)] -= slopes[t] / length;
                byStartUp += Math.max(0, length - t) * slopes[t] / length;
            }
        }
        double[] e = residuals.values();
        double bySquare = byStartUp / e.length;
        for (int t = e.length - 1; t >= 0; t--) {
            bySquare += bySum[t + 1];
            byResidual[t] += 2 * e[t] * bySquare;
        }
        return true;
    }
}
