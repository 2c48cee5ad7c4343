package org.quantail.backtest.duration;

/**
 * The Weibull fit of the spells d between hits. With the scale at its best, the log-likelihood of shape b is, but for a
 * constant, k·ln b − k·ln Σ dᵇ + b·Σ′ ln d, where Σ′ is over the k spells that are complete. It is concave.
 */
final class Spells {
    // Equal spells would drive the shape to infinity.
    private static final double LARGEST_SHAPE = 10;
    private static final double TOLERANCE = 1e-6;
    private static final int MOST_STEPS = 50;

    private final double[] logs;
    private final int complete;
    private final double meanCompleteLog;
    private double shape = 1;
    private double gain;

    /** Fits the spells of at least two hits. */
    Spells(int[] times, int periods) {
        complete = times.length - 1;
        int before = times[0] == 0 ? 0 : times[0] + 1;
        int after = periods - 1 - times[complete];
        logs = new double[complete + Integer.signum(before) + Integer.signum(after)];
        double sum = 0;
        for (int i = 0; i < complete; i++) {
            logs[i] = Math.log(times[i + 1] - times[i]);
            sum += logs[i];
        }
        meanCompleteLog = sum / complete;
        if (before > 0) {
            logs[complete] = Math.log(before);
        }
        if (after > 0) {
            logs[logs.length - 1] = Math.log(after);
        }
        maximise();
    }

    /** Newton's method, kept within the interval that is known to hold the maximum. */
    private void maximise() {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double exponential = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double sum = 0;
            double first = 0;
            double second = 0;
            for (double log : logs) {
                double centred = log - meanCompleteLog;
                double power = Math.exp(shape * centred);
                sum += power;
                first += power * centred;
                second += power * centred * centred;
            }
            double value = Math.log(shape / sum);
            exponential = step == 0 ? value : exponential;
            gain = complete * (value - exponential);
            double mean = first / sum;
            double slope = 1 / shape - mean;
            double curvature = 1 / (shape * shape) + second / sum - mean * mean;
            double next = Math.min(LARGEST_SHAPE, shape + slope / curvature);
            if (Math.abs(next - shape) < TOLERANCE) {
                return;
            }
            low = slope > 0 ? shape : low;
            high = slope > 0 ? high : shape;
            shape = next > low && next < high ? next : (low + high) / 2;
        }
        throw new ArithmeticException("the Weibull shape did not converge");
    }

    double shape() {
        return shape;
    }

    double likelihoodRatio() {
        return Math.max(0, 2 * gain);
    }
}
