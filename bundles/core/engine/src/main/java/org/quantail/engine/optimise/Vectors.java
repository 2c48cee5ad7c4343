package org.quantail.engine.optimise;

import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** Arithmetic on short vectors, without the copies that wrapping them for each operation would make. */
public final class Vectors {
    private Vectors() {}

    /** Returns a·b. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns a + factor·b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    /** Returns the Euclidean distance between two points. */
    public static double distance(double[] a, double[] b) {
        double[] gap = plus(a, -1, b);
        return Math.sqrt(dot(gap, gap));
    }

    /** Returns factor·a. */
    public static double[] times(double factor, double[] a) {
        return plus(new double[a.length], factor, a);
    }

    /** Returns the vector that is 1 at one index and 0 elsewhere. */
    public static double[] unit(int length, int index) {
        double[] unit = new double[length];
        unit[index] = 1;
        return unit;
    }

    /** Returns the matrix of dot products of each row with each column. */
    public static RealMatrix products(double[][] rows, double[][] columns) {
        double[][] products = new double[rows.length][columns.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                products[i][j] = dot(rows[i], columns[j]);
            }
        }
        return new Array2DRowRealMatrix(products, false);
    }

    /** Returns the inverse of a symmetric matrix, or nothing unless it is positive definite. */
    public static Optional<RealMatrix> inverse(RealMatrix symmetric) {
        try {
            RealMatrix inverse = new CholeskyDecomposition(symmetric, Double.POSITIVE_INFINITY, 0)
                    .getSolver()
                    .getInverse();
            return Double.isFinite(inverse.getTrace()) ? Optional.of(inverse) : Optional.empty();
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }
}
