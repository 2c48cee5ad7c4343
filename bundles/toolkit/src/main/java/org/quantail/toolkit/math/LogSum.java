package org.quantail.toolkit.math;

/** Σ ln x, with one logarithm for each long run of products. */
public final class LogSum {
    private static final double SMALL = 1e-100;
    private static final double LARGE = 1e100;

    private double sum;
    private double product = 1;

    /** Adds the logarithm of a positive number. */
    public void add(double x) {
        double next = product * x;
        if (next > SMALL && next < LARGE) {
            product = next;
        } else {
            sum += Math.log(product) + Math.log(x);
            product = 1;
        }
    }

    /** Returns the sum so far. */
    public double value() {
        return sum + Math.log(product);
    }
}
