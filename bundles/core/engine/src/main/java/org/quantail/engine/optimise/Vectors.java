package org.quantail.engine.optimise;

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

    /** Returns (to − from)/step. */
    public static double[] slope(double[] from, double[] to, double step) {
        double inverse = 1 / step;
        double[] slope = new double[from.length];
        for (int i = 0; i < slope.length; i++) {
            slope[i] = (to[i] - from[i]) * inverse;
        }
        return slope;
    }

    /** Returns the Euclidean distance between two points. */
    public static double distance(double[] a, double[] b) {
        double[] gap = plus(a, -1, b);
        return Math.sqrt(dot(gap, gap));
    }

    /** Returns factor·a. */
    public static double[] times(double factor, double[] a) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = factor * a[i];
        }
        return product;
    }

    /** Returns the vector that is 1 at one index and 0 elsewhere. */
    public static double[] unit(int length, int index) {
        double[] unit = new double[length];
        unit[index] = 1;
        return unit;
    }
}
