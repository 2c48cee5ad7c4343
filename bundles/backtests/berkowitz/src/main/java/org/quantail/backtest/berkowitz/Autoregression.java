package org.quantail.backtest.berkowitz;

import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.stat.StatUtils;

/** The exact fit of z − mean = rho·(z₋₁ − mean) + e, with e normal and the first z from the stationary law. */
final class Autoregression {
    private static final double LARGEST_RHO = 1 - 1e-6;

    private final int size;
    private final double average;
    // The rest is of deviations from the average.
    private final double squares;
    private final double lagProducts;
    private final double ends;
    private final double endSquares;
    private final UnivariatePointValuePair best;

    /** Fits values that are not all the same. */
    Autoregression(double[] z) {
        size = z.length;
        average = StatUtils.mean(z);
        double sum = 0;
        double products = 0;
        double previous = 0;
        for (double value : z) {
            double deviation = value - average;
            sum += deviation * deviation;
            products += deviation * previous;
            previous = deviation;
        }
        double first = z[0] - average;
        squares = sum;
        lagProducts = products;
        ends = first + previous;
        endSquares = first * first + previous * previous;
        best = Profile.maximum(
                rho -> Math.log1p(-rho * rho) - size * Math.log(residualSquares(rho) / size) - size,
                -LARGEST_RHO,
                LARGEST_RHO,
                0);
    }

    private double shift(double rho) {
        return rho * ends / (size - (size - 2) * rho);
    }

    private double residualSquares(double rho) {
        return squares * (1 + rho * rho)
                - 2 * rho * lagProducts
                - rho * rho * endSquares
                - (1 - rho) * rho * ends * shift(rho);
    }

    /** Returns twice the gain in log-likelihood over independent standard normals. */
    double likelihoodRatio() {
        return Math.max(0, best.getValue() + squares + size * average * average);
    }

    double rho() {
        return best.getPoint();
    }

    double mean() {
        return average + shift(rho());
    }

    /** Returns the standard deviation of z. */
    double sd() {
        return Math.sqrt(residualSquares(rho()) / size / (1 - rho() * rho()));
    }
}
