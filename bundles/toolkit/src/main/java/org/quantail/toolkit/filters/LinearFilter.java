package org.quantail.toolkit.filters;

import org.jspecify.annotations.Nullable;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * y<sub>t</sub> = omega + Σ beta<sub>j</sub>·y<sub>t−j</sub> + x<sub>t</sub>: the part of every GARCH-type recursion
 * that feeds on its own output. The model supplies the shock terms x. Before the sample, y is a start-up value.
 */
public final class LinearFilter {
    private final double omega;
    private final double[] beta;
    private double @Nullable [] terms;

    /** The derivatives of the log-likelihood with respect to the filter's own inputs. */
    public record Slopes(double byOmega, double[] byBeta, double byStartUp) {}

    /** Creates the filter. */
    public LinearFilter(double omega, double[] beta) {
        this.omega = omega;
        this.beta = beta.clone();
    }

    /** Adds a term to omega on each day. Its derivative is that of the day's shock term. */
    public void addToIntercept(double[] dailyTerms) {
        terms = dailyTerms;
    }

    /** Replaces the shock terms in {@code y[from]} to {@code y[to - 1]} by the filter's output. */
    public void advance(double[] y, double startUp, int from, int to) {
        double[] added = terms;
        for (int t = from; added != null && t < to; t++) {
            y[t] += added[t];
        }
        if (beta.length == 1) {
            forwards(y, omega, beta[0], from == 0 ? startUp : y[from - 1], from, to);
            return;
        }
        for (int t = from; t < to; t++) {
            double sum = omega + y[t];
            for (int j = 0; j < beta.length; j++) {
                sum += beta[j] * (t > j ? y[t - 1 - j] : startUp);
            }
            y[t] = sum;
        }
    }

    /** Replaces the derivatives with respect to each y, the others held, by those with respect to each shock term. */
    public Slopes differentiate(double[] y, double startUp, double[] slopes) {
        backwards(slopes, beta);
        double[] byBeta = new double[beta.length];
        double byStartUp = 0;
        for (int j = 0; j < beta.length; j++) {
            byBeta[j] = LaggedTerm.weightSlope(slopes, y, j + 1, startUp);
            byStartUp += beta[j] * LaggedTerm.startUpSlope(slopes, j + 1);
        }
        return new Slopes(DoubleArrays.sum(slopes), byBeta, byStartUp);
    }

    /** Two days at a time, so that only every other one waits for the one before. */
    private static void forwards(double[] y, double omega, double weight, double before, int from, int to) {
        double last = before;
        double squared = weight * weight;
        int t = from;
        for (; t < to - 1; t += 2) {
            double first = omega + y[t];
            double second = omega + y[t + 1] + weight * first;
            y[t] = first + weight * last;
            last = second + squared * last;
            y[t + 1] = last;
        }
        if (t < to) {
            y[t] = omega + y[t] + weight * last;
        }
    }

    /** Runs the filter without its intercept from the last day to the first, in place. */
    static void backwards(double[] slopes, double[] beta) {
        if (beta.length == 1) {
            double weight = beta[0];
            double squared = weight * weight;
            double later = 0;
            int t = slopes.length - 1;
            for (; t > 0; t -= 2) {
                double second = slopes[t - 1] + weight * slopes[t];
                slopes[t] += weight * later;
                later = second + squared * later;
                slopes[t - 1] = later;
            }
            if (t == 0) {
                slopes[0] += weight * later;
            }
            return;
        }
        for (int t = slopes.length - 1; t >= 0; t--) {
            for (int j = 0; j < Math.min(beta.length, t); j++) {
                slopes[t - 1 - j] += beta[j] * slopes[t];
            }
        }
    }
}
