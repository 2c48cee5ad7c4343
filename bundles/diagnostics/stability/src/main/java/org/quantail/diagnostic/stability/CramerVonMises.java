package org.quantail.diagnostic.stability;

/**
 * The law of a sum of k independent integrals of a squared Brownian bridge: Σ λ<sub>j</sub>·χ²<sub>j</sub>(k).
 *
 * <p>Its tail is the inverse Laplace transform, taken on a parabola through the saddle point. The integrand hardly
 * oscillates there, so small chances keep their digits.
 */
final class CramerVonMises {
    private static final int TERMS = 20;
    private static final int STEPS_PER_WIDTH = 5;
    private static final int MOST_STEPS = 2000;
    private static final double NEGLIGIBLE = 1e-12;

    private final double[] weights = new double[TERMS + 1];
    private final double[] degrees = new double[TERMS + 1];
    private final double mean;

    /** The terms beyond the first become one scaled χ² with their mean and variance. */
    private CramerVonMises(double[] leading, double sum, double sumOfSquares, int k) {
        double rest = sum;
        double restOfSquares = sumOfSquares;
        for (int j = 0; j < TERMS; j++) {
            weights[j] = leading[j];
            degrees[j] = k;
            rest -= leading[j];
            restOfSquares -= leading[j] * leading[j];
        }
        weights[TERMS] = restOfSquares / rest;
        degrees[TERMS] = k * rest / weights[TERMS];
        mean = k * sum;
    }

    /** Returns the law for partial sums about a mean, in k dimensions. */
    static CramerVonMises level(int k) {
        double[] leading = new double[TERMS];
        for (int j = 0; j < TERMS; j++) {
            leading[j] = Math.pow((j + 1) * Math.PI, -2);
        }
        return new CramerVonMises(leading, 1.0 / 6, 1.0 / 90, k);
    }

    /** Returns the law for partial sums about a linear trend. Its λ are 1/(2v)², where sin v = 0 or tan v = v. */
    static CramerVonMises trend() {
        double[] leading = new double[TERMS];
        for (int j = 0; j < TERMS / 2; j++) {
            double multiple = (j + 1) * Math.PI;
            double root = multiple + Math.PI / 2;
            for (int step = 0; step < 12; step++) {
                root = multiple + Math.atan(root);
            }
            leading[2 * j] = Math.pow(2 * multiple, -2);
            leading[2 * j + 1] = Math.pow(2 * root, -2);
        }
        return new CramerVonMises(leading, 1.0 / 15, 11.0 / 12600, 1);
    }

    /** Returns the chance of a value above x. */
    double tail(double x) {
        // The chance of less than this is below rounding error.
        if (x < mean / 100) {
            return 1;
        }
        double pole = 0.5 / weights[0];
        // A path to the left of the pole at 0 gives the tail less 1.
        boolean upper = x > mean;
        double saddle = upper ? saddle(x, 0, pole) : saddle(x, -1e3 * degrees[0] / x, 0);
        double curvature = 1 / (saddle * saddle);
        for (int j = 0; j <= TERMS; j++) {
            curvature += 2 * degrees[j] * Math.pow(weights[j] / (1 - 2 * weights[j] * saddle), 2);
        }
        double integral = integral(x, saddle, 0.25 / (pole - saddle), 1 / (STEPS_PER_WIDTH * Math.sqrt(curvature)));
        return Math.max(0, Math.min(1, upper ? integral : 1 + integral));
    }

    private double saddle(double x, double from, double to) {
        double low = from;
        double high = to;
        for (int step = 0; step < 40; step++) {
            double s = (low + high) / 2;
            double slope = -x - 1 / s;
            for (int j = 0; j <= TERMS; j++) {
                slope += degrees[j] * weights[j] / (1 - 2 * weights[j] * s);
            }
            if (slope < 0) {
                low = s;
            } else {
                high = s;
            }
        }
        return (low + high) / 2;
    }

    /** The trapezoid rule for the integral of E[exp(sQ)]·exp(−sx)/(2πi·s) along s = saddle + bend·t² + it. */
    private double integral(double x, double saddle, double bend, double step) {
        double sum = 0;
        for (int i = 0; i < MOST_STEPS; i++) {
            double t = i * step;
            double real = saddle + bend * t * t;
            double logSize = -x * real + Math.log((1 + 4 * bend * bend * t * t) / (real * real + t * t)) / 2;
            double angle = -x * t - Math.atan2(t, real) - Math.atan(2 * bend * t);
            for (int j = 0; j <= TERMS; j++) {
                double a = 1 - 2 * weights[j] * real;
                double b = 2 * weights[j] * t;
                logSize -= degrees[j] / 4 * Math.log(a * a + b * b);
                angle += degrees[j] / 2 * Math.atan2(b, a);
            }
            double size = Math.exp(logSize);
            sum += (i == 0 ? 0.5 : 1) * size * Math.cos(angle);
            if (size <= NEGLIGIBLE * Math.abs(sum)) {
                return sum * step / Math.PI;
            }
        }
        throw new IllegalStateException("The Cramér-von Mises integral did not converge at " + x);
    }
}
