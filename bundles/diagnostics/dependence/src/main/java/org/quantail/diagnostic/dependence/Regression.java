package org.quantail.diagnostic.dependence;

import org.quantail.numerics.Cholesky;
import org.quantail.numerics.Series;

/** Least squares with an intercept, by normal equations on centred data. */
final class Regression {
    private final int days;
    private final Cholesky factor;
    private final double[] products;
    private final double total;
    private final boolean solvable;

    Regression(double[] response, double[][] regressors) {
        double[] y = Series.centred(response);
        double[][] x = new double[regressors.length][];
        boolean varies = Series.varies(y, response);
        for (int i = 0; i < x.length; i++) {
            x[i] = Series.centred(regressors[i]);
            varies &= Series.varies(x[i], regressors[i]);
        }
        days = y.length;
        factor = new Cholesky(Series.gram(x));
        products = Series.products(x, y);
        total = Series.dot(y, y);
        solvable = varies && factor.keepsFrom(0);
    }

    boolean solvable() {
        return solvable;
    }

    double rSquared() {
        double[] explained = factor.whiten(products);
        return Series.dot(explained, explained) / total;
    }

    double tRatio(int regressor) {
        double[] unit = new double[products.length];
        unit[regressor] = 1;
        double variance = total * (1 - rSquared()) / (days - products.length - 1);
        return factor.solve(products)[regressor] / Math.sqrt(variance * factor.solve(unit)[regressor]);
    }
}
