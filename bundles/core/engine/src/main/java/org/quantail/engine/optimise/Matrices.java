package org.quantail.engine.optimise;

import java.util.Optional;

/** Arithmetic on matrices of a few rows. At this size a library's checks and copies cost more than the arithmetic. */
public final class Matrices {
    private Matrices() {}

    /** Returns the product of a matrix and a vector. */
    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            product[i] = Vectors.dot(matrix[i], vector);
        }
        return product;
    }

    /** Returns v·M·v. */
    public static double form(double[][] matrix, double[] vector) {
        return Vectors.dot(vector, times(matrix, vector));
    }

    /** Returns a copy. */
    public static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        for (int i = 0; i < matrix.length; i++) {
            copy[i] = matrix[i].clone();
        }
        return copy;
    }

    /** Sets a row and its column to 0, in place, but for the element that they share. */
    public static void uncouple(double[][] matrix, int index) {
        for (int j = 0; j < matrix.length; j++) {
            if (j != index) {
                matrix[index][j] = 0;
                matrix[j][index] = 0;
            }
        }
    }

    /** Returns the matrix of dot products of each row with each column. */
    public static double[][] products(double[][] rows, double[][] columns) {
        double[][] products = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            products[i] = times(columns, rows[i]);
        }
        return products;
    }

    /** Returns the inverse of a symmetric matrix, or nothing unless it is positive definite. */
    public static Optional<double[][]> inverse(double[][] symmetric) {
        // Gauss-Jordan elimination, which needs no pivoting on such a matrix, and meets only positive pivots.
        double[][] a = copy(symmetric);
        double trace = 0;
        for (int k = 0; k < a.length; k++) {
            double[] row = a[k];
            if (!(row[k] > 0)) {
                return Optional.empty();
            }
            double inverse = 1 / row[k];
            row[k] = 1;
            for (int j = 0; j < row.length; j++) {
                row[j] *= inverse;
            }
            for (double[] other : a) {
                if (other != row) {
                    double factor = other[k];
                    other[k] = 0;
                    for (int j = 0; j < row.length; j++) {
                        other[j] -= factor * row[j];
                    }
                }
            }
        }
        for (int k = 0; k < a.length; k++) {
            trace += a[k][k];
        }
        return Double.isFinite(trace) ? Optional.of(a) : Optional.empty();
    }
}
