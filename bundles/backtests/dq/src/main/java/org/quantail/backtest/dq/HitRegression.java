package org.quantail.backtest.dq;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.toolkit.math.Cholesky;

/**
 * The regression of one sequence of hits on a constant and its lags, to which any series of VaR can then be added. Its
 * sums run over the hits, not the periods.
 */
final class HitRegression {
    private static final int LAGS = 4;
    private static final double COLLINEAR = 1e-10;

    private final int[] times;
    private final double alpha;
    private final Cholesky factor;
    private final double[] whitened;
    private final double explained;

    HitRegression(int[] times, int periods, double alpha) {
        this.times = times;
        this.alpha = alpha;
        double[][] products = lagProducts(times, periods);
        double[] response = new double[LAGS + 1];
        // The constant takes the place of lag 0, which is the response.
        for (int column = 0; column <= LAGS; column++) {
            double total = column == 0 ? periods - LAGS : products[column][column];
            response[column] = products[column][0] - alpha * total;
            products[column][0] = total;
        }
        factor = new Cholesky(products);
        whitened = factor.whiten(response);
        explained = StatUtils.sumSq(whitened);
    }

    /** Returns the lower triangle of the sums of products of the hits at lags 0 to 4. */
    private static double[][] lagProducts(int[] times, int periods) {
        double[][] products = new double[LAGS + 1][LAGS + 1];
        for (int i = 0; i < times.length; i++) {
            int lastLag = Math.min(LAGS, periods - 1 - times[i]);
            for (int later = i; later < times.length && times[later] - times[i] <= lastLag; later++) {
                int gap = times[later] - times[i];
                for (int lag = Math.max(LAGS - times[i], gap); lag <= lastLag; lag++) {
                    products[lag][lag - gap]++;
                }
            }
        }
        return products;
    }

    /** Returns VaR with mean 0 and length 1 over the periods that are regressed, and 0 around them; all 0 if it is constant. */
    static double[] regressor(double[] valueAtRisk) {
        double mean = StatUtils.mean(valueAtRisk, LAGS, valueAtRisk.length - LAGS);
        double[] regressor = new double[valueAtRisk.length + LAGS];
        for (int t = LAGS; t < valueAtRisk.length; t++) {
            regressor[t] = valueAtRisk[t] - mean;
        }
        double length = Math.sqrt(StatUtils.sumSq(regressor));
        boolean varies = length > COLLINEAR * Math.abs(mean) * Math.sqrt(valueAtRisk.length);
        return Arrays.stream(regressor)
                .map(value -> varies ? value / length : 0)
                .toArray();
    }

    double statistic(double[] regressor) {
        double gain = gain(regressor);
        return (explained + (Double.isNaN(gain) ? 0 : gain)) / (alpha * (1 - alpha));
    }

    /** Returns the number of regressors that the others do not explain. */
    int rank(double[] regressor) {
        int rank = StatUtils.sumSq(regressor) == 0 || Double.isNaN(gain(regressor)) ? 0 : 1;
        for (int column = 0; column <= LAGS; column++) {
            double[] unit = new double[LAGS + 1];
            unit[column] = 1;
            rank += factor.whiten(unit)[column] == 0 ? 0 : 1;
        }
        return rank;
    }

    /** Returns what one more regressor adds to the sum of squared fitted values; NaN if the others explain it. */
    private double gain(double[] regressor) {
        double[] products = new double[LAGS + 1];
        for (int time : times) {
            for (int lag = 0; lag <= LAGS; lag++) {
                products[lag] += regressor[time + lag];
            }
        }
        double withResponse = products[0];
        products[0] = 0;
        double[] shared = factor.whiten(products);
        double unexplained = 1;
        for (int column = 0; column <= LAGS; column++) {
            withResponse -= shared[column] * whitened[column];
            unexplained -= shared[column] * shared[column];
        }
        return unexplained > COLLINEAR ? withResponse * withResponse / unexplained : Double.NaN;
    }
}
