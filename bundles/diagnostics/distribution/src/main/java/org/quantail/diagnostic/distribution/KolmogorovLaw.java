package org.quantail.diagnostic.distribution;

/** The law of the greatest distance from a distribution function that is known in advance. */
final class KolmogorovLaw {
    // Each series is used on the side of 1 where this many terms reach full precision.
    private static final int TERMS = 5;

    private KolmogorovLaw() {}

    /** Returns the chance of a greater distance, from the limit with Vrbik's correction for n. */
    static double tail(double distance, int n) {
        double root = Math.sqrt(n);
        double x = root * distance + 1 / (6 * root) + (root * distance - 1) / (4.0 * n);
        double sum = 0;
        if (x < 1) {
            for (int j = 1; j <= TERMS; j++) {
                sum += Math.exp(-Math.pow((2 * j - 1) * Math.PI / x, 2) / 8);
            }
            return 1 - Math.sqrt(2 * Math.PI) / x * sum;
        }
        for (int j = TERMS; j >= 1; j--) {
            sum = Math.exp(-2.0 * j * j * x * x) - sum;
        }
        return 2 * sum;
    }
}
