package org.quantail.backtest.dq;

import org.apache.commons.math3.stat.StatUtils;
import org.quantail.numerics.Cholesky;

/** The regression of hits on their lags and on one series of VaR. Its sums run over the hits, not the periods. */
final class HitRegression {
    private static final int LAGS = 4;
    // Columns 0 to LAGS hold the hit of that many periods before; the constant takes the place of column 0 as a
    // regressor.
    private static final int VAR = LAGS + 1;
    private static final double ROUNDING = 1e-12;

    private final double alpha;
    private final double[] centred;
    private final double squares;

    HitRegression(double[] valueAtRisk, double alpha) {
        this.alpha = alpha;
        double mean = StatUtils.mean(valueAtRisk, LAGS, valueAtRisk.length - LAGS);
        double[] deviations = new double[valueAtRisk.length];
        double sum = 0;
        for (int t = LAGS; t < deviations.length; t++) {
            deviations[t] = valueAtRisk[t] - mean;
            sum += deviations[t] * deviations[t];
        }
        boolean varies = Math.sqrt(sum / deviations.length) > ROUNDING * Math.abs(mean);
        centred = varies ? deviations : new double[deviations.length];
        squares = varies ? sum : 0;
    }

    double statistic(int[] times) {
        double[] response = new double[VAR + 1];
        double explained = 0;
        for (double part : new Cholesky(products(times, response)).whiten(response)) {
            explained += part * part;
        }
        return explained / (alpha * (1 - alpha));
    }

    /** Returns the number of regressors that the others do not explain. */
    int rank(int[] times) {
        double[][] products = products(times, new double[VAR + 1]);
        for (int i = 0; i <= VAR; i++) {
            for (int j = 0; j < i; j++) {
                products[j][i] = products[i][j];
            }
        }
        return (int) Math.round(new Cholesky(products).traceOfSolution(products));
    }

    /** Returns the lower triangle of X′X, and puts X′y in {@code response}. */
    private double[][] products(int[] times, double[] response) {
        double[][] products = new double[VAR + 1][VAR + 1];
        for (int i = 0; i < times.length; i++) {
            int firstLag = Math.max(0, LAGS - times[i]);
            int lastLag = Math.min(LAGS, centred.length - 1 - times[i]);
            for (int lag = firstLag; lag <= lastLag; lag++) {
                products[lag][lag]++;
                products[VAR][lag] += centred[times[i] + lag];
            }
            for (int later = i + 1; later < times.length && times[later] - times[i] <= lastLag; later++) {
                int gap = times[later] - times[i];
                for (int lag = Math.max(firstLag, gap); lag <= lastLag; lag++) {
                    products[lag][lag - gap]++;
                }
            }
        }
        products[VAR][VAR] = squares;
        for (int column = 0; column <= VAR; column++) {
            double total = column == 0 ? centred.length - LAGS : column == VAR ? 0 : products[column][column];
            response[column] = products[column][0] - alpha * total;
            products[column][0] = total;
        }
        return products;
    }
}
