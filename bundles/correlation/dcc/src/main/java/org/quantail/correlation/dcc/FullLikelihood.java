package org.quantail.correlation.dcc;

import java.util.function.ToDoubleFunction;
import org.quantail.api.portfolio.CorrelationFilter;
import org.quantail.toolkit.math.LogSum;

/** −½·Σ (ln|R<sub>t</sub>| + z<sub>t</sub>ᵀ·R<sub>t</sub>⁻¹·z<sub>t</sub>), over all the assets at once. */
final class FullLikelihood implements ToDoubleFunction<Dynamics> {
    /** An asset of which the others leave less than this share unexplained would rule the likelihood. */
    static final double LEAST_OWN_VARIANCE = 1e-4;

    private final double[][] shocks;
    private final double[][] target;

    FullLikelihood(double[][] shocks, double[][] target) {
        this.shocks = shocks;
        this.target = target;
    }

    /** Tells whether the matrix is far enough from singular. */
    static boolean exists(double[][] target) {
        double[][] factor = new double[target.length][target.length];
        for (int i = 0; i < target.length; i++) {
            if (!(factorRow(target, factor, i) >= LEAST_OWN_VARIANCE)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double applyAsDouble(Dynamics dynamics) {
        CorrelationFilter filter = dynamics.filter(target);
        double[][] factor = new double[target.length][target.length];
        double[] white = new double[target.length];
        LogSum determinants = new LogSum();
        double squares = 0;
        for (double[] z : shocks) {
            double[][] matrix = filter.matrix();
            for (int i = 0; i < z.length; i++) {
                determinants.add(factorRow(matrix, factor, i));
                white[i] = (z[i] - dot(factor[i], white, i)) / factor[i][i];
                squares += white[i] * white[i];
            }
            filter.update(z, z);
        }
        return -0.5 * (determinants.value() + squares);
    }

    /** Fills a row of the Cholesky factor in place, and returns its pivot. */
    private static double factorRow(double[][] matrix, double[][] factor, int i) {
        for (int j = 0; j < i; j++) {
            factor[i][j] = (matrix[i][j] - dot(factor[i], factor[j], j)) / factor[j][j];
        }
        double pivot = matrix[i][i] - dot(factor[i], factor[i], i);
        factor[i][i] = Math.sqrt(pivot);
        return pivot;
    }

    private static double dot(double[] x, double[] y, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += x[k] * y[k];
        }
        return sum;
    }
}
