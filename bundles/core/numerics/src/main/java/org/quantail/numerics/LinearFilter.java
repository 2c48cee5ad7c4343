package org.quantail.numerics;

/**
 * y<sub>t</sub> = omega + Σ beta<sub>j</sub>·y<sub>t−j</sub> + x<sub>t</sub>: the part of every GARCH-type recursion
 * that feeds on its own output. The model supplies the shock terms x. Before the sample, y is a start-up value.
 */
public final class LinearFilter {
    private final double omega;
    private final double[] beta;

    /** The derivatives of the log-likelihood with respect to the filter's own inputs. */
    public record Slopes(double byOmega, double[] byBeta, double byStartUp) {}

    /** Creates the filter. */
    public LinearFilter(double omega, double[] beta) {
        this.omega = omega;
        this.beta = beta.clone();
    }

    /** Replaces the shock terms in {@code y[from]} to {@code y[to - 1]} by the filter's output. */
    public void advance(double[] y, double startUp, int from, int to) {
        if (beta.length == 1) {
            double weight = beta[0];
            double last = from == 0 ? startUp : y[from - 1];
            for (int t = from; t < to; t++) {
                last = omega + y[t] + weight * last;
                y[t] = last;
            }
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
        double byOmega = 0;
        if (beta.length == 1) {
            double weight = beta[0];
            double later = 0;
            for (int t = y.length - 1; t >= 0; t--) {
                later = slopes[t] + weight * later;
                slopes[t] = later;
                byOmega += later;
            }
        } else {
            for (int t = y.length - 1; t >= 0; t--) {
                for (int j = 0; j < Math.min(beta.length, t); j++) {
                    slopes[t - 1 - j] += beta[j] * slopes[t];
                }
                byOmega += slopes[t];
            }
        }
        double[] byBeta = new double[beta.length];
        double byStartUp = 0;
        for (int j = 0; j < beta.length; j++) {
            byBeta[j] = Lags.weightSlope(slopes, y, j + 1, startUp);
            byStartUp += beta[j] * Lags.startUpSlope(slopes, j + 1);
        }
        return new Slopes(byOmega, byBeta, byStartUp);
    }
}
