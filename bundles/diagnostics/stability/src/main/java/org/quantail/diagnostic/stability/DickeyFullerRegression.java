package org.quantail.diagnostic.stability;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.quantail.toolkit.math.Cholesky;
import org.quantail.toolkit.math.DoubleArrays;

/** The regression of a series' change on its last level and earlier changes, with the trend partialled out. */
final class DickeyFullerRegression {
    private final int days;
    private final int terms;
    private final int lags;
    // Index 0 is the change, 1 to lags are its lags, and the last is the level.
    private final double[][] products;
    private final double wholeChange;

    DickeyFullerRegression(double[] series, Trend trend, int lags) {
        this.days = series.length - 1 - lags;
        this.terms = trend.terms();
        this.lags = lags;
        double[] change = new double[series.length - 1];
        for (int t = 0; t < change.length; t++) {
            change[t] = series[t + 1] - series[t];
        }
        double[] level = trend.removedFrom(Arrays.copyOfRange(series, lags, lags + days));
        products = changeProducts(change);
        wholeChange = products[0][0];
        for (double[] row : trend.regressors(days)) {
            partialOut(row, change);
        }
        for (int i = 0; i <= lags; i++) {
            products[lags + 1][i] = DoubleArrays.dot(level, 0, change, lags - i, days);
        }
        products[lags + 1][lags + 1] = DoubleArrays.dot(level, level);
    }

    /** One more lag on both sides shifts a sum by a day, so only the first column needs a pass over the data. */
    private double[][] changeProducts(double[] change) {
        double[][] sums = new double[lags + 2][lags + 2];
        int end = change.length;
        for (int i = 0; i <= lags; i++) {
            sums[i][0] = DoubleArrays.dot(change, lags, change, lags - i, days);
            for (int j = 1; j <= i; j++) {
                sums[i][j] =
                        sums[i - 1][j - 1] + change[lags - i] * change[lags - j] - change[end - i] * change[end - j];
            }
        }
        return sums;
    }

    private void partialOut(double[] regressor, double[] change) {
        double length = Math.sqrt(DoubleArrays.dot(regressor, regressor));
        double[] along = new double[lags + 1];
        for (int i = 0; i <= lags; i++) {
            along[i] = DoubleArrays.dot(regressor, 0, change, lags - i, days) / length;
            for (int j = 0; j <= i; j++) {
                products[i][j] -= along[i] * along[j];
            }
        }
    }

    /** Returns the number of lags, up to this regression's, with the least BIC on this regression's days. */
    int bestLags() {
        int[] order = new int[lags + 1];
        for (int i = 0; i <= lags; i++) {
            order[i] = i == 0 ? lags + 1 : i;
        }
        double[] explained = factor(order).whiten(column(0, order));
        double rest = products[0][0];
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int i = 0; i <= lags; i++) {
            rest -= explained[i] * explained[i];
            double criterion = days * Math.log(Math.max(rest, 1e-12 * wholeChange)) + i * Math.log(days);
            if (criterion < least) {
                least = criterion;
                best = i;
            }
        }
        return best;
    }

    /** Returns the t-ratio of the level, unless the regressors are collinear or leave no error. */
    OptionalDouble ratio() {
        int[] order = new int[lags + 1];
        for (int i = 0; i <= lags; i++) {
            order[i] = i + 1;
        }
        Cholesky factor = factor(order);
        double[] explained = factor.whiten(column(0, order));
        double rest = products[0][0] - DoubleArrays.dot(explained, explained);
        return factor.keepsFrom(0) && rest > 1e-10 * wholeChange
                ? OptionalDouble.of(explained[lags] / Math.sqrt(rest / (days - terms - lags - 1)))
                : OptionalDouble.empty();
    }

    private Cholesky factor(int[] order) {
        double[][] matrix = new double[order.length][];
        for (int i = 0; i < order.length; i++) {
            matrix[i] = column(order[i], order);
        }
        return new Cholesky(matrix);
    }

    private double[] column(int index, int[] order) {
        double[] column = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            column[i] = products[Math.max(index, order[i])][Math.min(index, order[i])];
        }
        return column;
    }
}
