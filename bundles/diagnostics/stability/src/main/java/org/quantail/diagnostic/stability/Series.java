package org.quantail.diagnostic.stability;

/** Sums over days, in plain loops because they run once in a cold JVM. */
final class Series {
    private Series() {}

    static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    static double dot(double[] a, int fromA, double[] b, int fromB, int count) {
        double sum = 0;
        for (int t = 0; t < count; t++) {
            sum += a[fromA + t] * b[fromB + t];
        }
        return sum;
    }

    /** Returns the sum of x[t]·x[t − lag]. */
    static double lagProduct(double[] x, int lag) {
        return dot(x, lag, x, 0, x.length - lag);
    }

    /** Returns the product of each row with each other. */
    static double[][] gram(double[][] rows) {
        double[][] gram = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                gram[i][j] = dot(rows[i], rows[j]);
                gram[j][i] = gram[i][j];
            }
        }
        return gram;
    }

    /** Tells whether what is left of a series, once something is taken out, is finite and more than rounding error. */
    static boolean varies(double[] rest, double[] whole) {
        return dot(rest, rest) > 1e-20 * dot(whole, whole);
    }

    static double[] partialSums(double[] x) {
        double[] sums = x.clone();
        for (int t = 1; t < sums.length; t++) {
            sums[t] += sums[t - 1];
        }
        return sums;
    }
}
