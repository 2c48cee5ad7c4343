package org.quantail.toolkit.correlation;

import java.util.Arrays;

/** Second moments of residuals, given as a row for each day. They are taken about zero: the mean is already out. */
public final class Comoments {
    private Comoments() {}

    /** Returns the mean of x·xᵀ over the rows. */
    public static double[][] of(double[][] rows) {
        int assets = rows[0].length;
        double[][] moments = new double[assets][assets];
        for (int i = 0; i < assets; i++) {
            double[] sums = moments[i];
            for (double[] row : rows) {
                double own = row[i];
                for (int j = 0; j <= i; j++) {
                    sums[j] += own * row[j];
                }
            }
            for (int j = 0; j <= i; j++) {
                sums[j] /= rows.length;
                moments[j][i] = sums[j];
            }
        }
        return moments;
    }

    /** Returns the correlations of a covariance matrix. An asset that never moves has none with any other. */
    static double[][] correlations(double[][] covariances) {
        double[] scales = inverseDeviations(covariances);
        double[][] correlations = new double[scales.length][scales.length];
        for (int i = 0; i < scales.length; i++) {
            for (int j = 0; j < scales.length; j++) {
                correlations[i][j] = i == j ? 1 : covariances[i][j] * (scales[i] * scales[j]);
            }
        }
        return correlations;
    }

    static double[] inverseDeviations(double[][] covariances) {
        double[] scales = new double[covariances.length];
        Arrays.setAll(scales, i -> covariances[i][i] > Double.MIN_NORMAL ? 1 / Math.sqrt(covariances[i][i]) : 0);
        return scales;
    }
}
