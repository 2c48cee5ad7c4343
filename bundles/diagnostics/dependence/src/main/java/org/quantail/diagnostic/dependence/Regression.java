package org.quantail.diagnostic.dependence;

import org.quantail.toolkit.math.Cholesky;
import org.quantail.toolkit.math.DoubleArrays;

/** Least squares with an intercept, by normal equations on centred data. */
final class Regression {
    private final int days;
    private final Cholesky factor;
    private final double[] products;
    private final double total;
    private final boolean solvable;

    Regression(double[] response, double[][] regressors) {
        double[] y = DoubleArrays.centred(response);
        double[][] x = new double[regressors.length][];
        boolean varies = DoubleArrays.varies(y, response);
        for (int i = 0; i < x.length; i++) {
            x[i] = DoubleArrays.centred(regressors[i]);
            varies &= DoubleArrays.varies(x[i], regressors[i]);
        }
        days = y.length;
        factor = new Cholesky(DoubleArrays.gram(x));
        products = DoubleArrays.products(x, y);
        total = DoubleArrays.dot(y, y);
        solvable = varies && factor.keepsFrom(0);
    }

    boolean solvable() {
        return solvable;
    }

    double rSquared() {
        double[] explained = factor.whiten(products);
        return DoubleArrays.dot(explained, explained) / total;
    }

    double tRatio(int regressor) {
        double[] unit = new double[products.length];
        unit[regressor] = 1;
        double variance = total * (1 - rSquared()) / (days - products.length - 1);
        return factor.solve(products)[regressor] / Math.sqrt(variance * factor.solve(unit)[regressor]);
    }
}
