package org.quantail.toolkit.filters;

import org.quantail.toolkit.math.DoubleArrays;

/** A term weight·x<sub>t−lag</sub> of a recursion, where x is a start-up value before the sample, and its derivatives. */
public final class LaggedTerm {
    private LaggedTerm() {}

    /** Adds the term to {@code sums[from]} to {@code sums[to - 1]}. */
    public static void add(double[] sums, double weight, double[] x, int lag, double startUp, int from, int to) {
        for (int t = from; t < Math.min(lag, to); t++) {
            sums[t] += weight * startUp;
        }
        for (int t = Math.max(from, lag); t < to; t++) {
            sums[t] += weight * x[t - lag];
        }
    }

    /** Returns the derivative with respect to the weight, given those with respect to each sum. */
    public static double weightSlope(double[] bySum, double[] x, int lag, double startUp) {
        return startUp * startUpSlope(bySum, lag) + DoubleArrays.dot(bySum, lag, x, 0, Math.max(0, bySum.length - lag));
    }

    /** Returns the derivative with respect to the start-up value, for a weight of 1. */
    public static double startUpSlope(double[] bySum, int lag) {
        double slope = 0;
        for (int t = 0; t < Math.min(lag, bySum.length); t++) {
            slope += bySum[t];
        }
        return slope;
    }

    /** Adds the derivative with respect to each x of a sample of {@code days}, whose mean is the start-up value. */
    public static void addInputSlopes(double[] bySum, double weight, int lag, double[] byX, int days) {
        double throughStartUp = weight * startUpSlope(bySum, lag) / days;
        int used = Math.max(0, Math.min(days, bySum.length - lag));
        for (int t = 0; t < used; t++) {
            byX[t] += weight * bySum[t + lag] + throughStartUp;
        }
        for (int t = used; t < days; t++) {
            byX[t] += throughStartUp;
        }
    }
}
