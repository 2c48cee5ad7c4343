package org.quantail.toolkit.math;

/** The factor L of a symmetric matrix A = LL′. A column that earlier ones explain is left out, as if it were not there. */
public final class Cholesky {
    // Relative to each column's own size, so that units do not matter.
    private static final double COLLINEAR = 1e-10;

    private final double[][] lower;

    /** Reads the lower triangle. */
    public Cholesky(double[][] matrix) {
        lower = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            substitute(matrix[i], lower[i], i);
            double rest = matrix[i][i] - DoubleArrays.dot(lower[i], lower[i]);
            lower[i][i] = rest > COLLINEAR * Math.abs(matrix[i][i]) ? Math.sqrt(rest) : 0;
        }
    }

    /** Tells whether no column from this one on was left out. */
    public boolean keepsFrom(int first) {
        for (int i = first; i < lower.length; i++) {
            if (lower[i][i] == 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns L⁻¹b. In a regression with A = X′X and b = X′y, each square is what one more column explains. */
    public double[] whiten(double[] b) {
        double[] result = new double[lower.length];
        substitute(b, result, lower.length);
        return result;
    }

    /** Returns A⁻¹b. */
    public double[] solve(double[] b) {
        double[] x = whiten(b);
        for (int i = x.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < x.length; j++) {
                x[i] -= lower[j][i] * x[j];
            }
            x[i] = lower[i][i] == 0 ? 0 : x[i] / lower[i][i];
        }
        return x;
    }

    private void substitute(double[] b, double[] result, int count) {
        for (int i = 0; i < count; i++) {
            double rest = b[i];
            for (int j = 0; j < i; j++) {
                rest -= lower[i][j] * result[j];
            }
            result[i] = lower[i][i] == 0 ? 0 : rest / lower[i][i];
        }
    }

    /** Returns the trace of A⁻¹B, for a symmetric B. */
    public double traceOfSolution(double[][] b) {
        double trace = 0;
        for (int i = 0; i < b.length; i++) {
            double[] unit = new double[b.length];
            unit[i] = 1;
            trace += DoubleArrays.dot(whiten(unit), whiten(b[i]));
        }
        return trace;
    }
}
