package org.quantail.toolkit.math;

/** Sums and products of arrays, such as a value for each day. No argument is changed. */
public final class DoubleArrays {
    private DoubleArrays() {}

    /** Returns a·b. */
    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    /** Returns the dot product of a stretch of each series. */
    public static double dot(double[] a, int fromA, double[] b, int fromB, int count) {
        // Four sums, because each addition to one would wait for the last.
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int t = 0;
        for (; t < count - 3; t += 4) {
            first += a[fromA + t] * b[fromB + t];
            second += a[fromA + t + 1] * b[fromB + t + 1];
            third += a[fromA + t + 2] * b[fromB + t + 2];
            fourth += a[fromA + t + 3] * b[fromB + t + 3];
        }
        for (; t < count; t++) {
            first += a[fromA + t] * b[fromB + t];
        }
        return first + second + third + fourth;
    }

    /** Returns the sum of the values. */
    public static double sum(double[] values) {
        return sum(values, values.length);
    }

    /** Returns the sum of the first values. */
    public static double sum(double[] values, int count) {
        double sum = 0;
        int t = 0;
        for (; t < count - 3; t += 4) {
            sum += (values[t] + values[t + 1]) + (values[t + 2] + values[t + 3]);
        }
        for (; t < count; t++) {
            sum += values[t];
        }
        return sum;
    }

    /** Returns the sum of x[t]·x[t − lag]. */
    public static double lagProduct(double[] x, int lag) {
        return dot(x, lag, x, 0, x.length - lag);
    }

    /** Returns the product of each row with a vector. */
    public static double[] products(double[][] rows, double[] vector) {
        double[] products = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            products[i] = dot(rows[i], vector);
        }
        return products;
    }

    /** Returns the product of each row with each other. */
    public static double[][] gram(double[][] rows) {
        double[][] gram = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                gram[i][j] = dot(rows[i], rows[j]);
                gram[j][i] = gram[i][j];
            }
        }
        return gram;
    }

    /** Returns the series less its mean. */
    public static double[] centred(double[] x) {
        double mean = sum(x, x.length) / x.length;
        double[] centred = new double[x.length];
        for (int t = 0; t < x.length; t++) {
            centred[t] = x[t] - mean;
        }
        return centred;
    }

    /** Tells whether what is left of a series, once something is taken out, is finite and more than rounding error. */
    public static boolean varies(double[] rest, double[] whole) {
        return dot(rest, rest) > 1e-20 * dot(whole, whole);
    }

    /** Returns the square of each value. */
    public static double[] squares(double[] x) {
        double[] squares = new double[x.length];
        for (int t = 0; t < x.length; t++) {
            squares[t] = x[t] * x[t];
        }
        return squares;
    }

    /** Returns the running sums. */
    public static double[] partialSums(double[] x) {
        double[] sums = x.clone();
        for (int t = 1; t < sums.length; t++) {
            sums[t] += sums[t - 1];
        }
        return sums;
    }

    /** Returns each value times a factor. */
    public static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            scaled[i] = factor * values[i];
        }
        return scaled;
    }
}
