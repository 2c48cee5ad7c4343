package org.quantail.toolkit.statespace;

import java.util.Arrays;

/**
 * A Gaussian kernel exp(b·h − c·h²/2) for each day, or derivatives by those coefficients. The sampler's density of a
 * day's state is the model's, given the day before, times that day's kernel.
 */
record Kernels(double[] b, double[] c) {
    static Kernels zeros(int days) {
        return new Kernels(new double[days], new double[days]);
    }

    /** Returns the share of the model's variance that a day's kernel leaves. */
    double shrinkage(int day, double variance) {
        return 1 / (1 + c[day] * variance);
    }

    /** Adds the effect of a day's shrinkage to these derivatives, and to that by the variance. */
    void throughShrinkage(int day, Kernels at, double variance, double derivative, Slopes slopes) {
        double shrinkage = at.shrinkage(day, variance);
        double byProduct = -derivative * shrinkage * shrinkage;
        c[day] += byProduct * variance;
        slopes.throughVariance(day, byProduct * at.c[day]);
    }

    double size() {
        return Arrays.stream(b).map(Math::abs).sum()
                + Arrays.stream(c).map(Math::abs).sum();
    }
}
