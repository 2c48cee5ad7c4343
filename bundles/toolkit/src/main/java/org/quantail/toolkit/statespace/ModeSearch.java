package org.quantail.toolkit.statespace;

/**
 * The kernels of the Laplace approximation, from which EIS starts. A regression on three close paths around one is a
 * Newton step towards the likeliest path, so this needs no formulas of its own.
 */
final class ModeSearch {
    private static final double[] OFFSETS = {-0.02, 0, 0.02};
    private static final double SETTLED = 1e-6;
    private static final double SAFE_MOVE = 0.05;
    private static final double LONGEST_MOVE = 8;
    private static final double NEGLIGIBLE = 1e-6;
    private static final double START_MEMORY = 0.9;
    private static final int MOST_STEPS = 60;

    private final Observations data;
    private final double[] noNoise;
    private BackwardRegression regression;
    private Trajectories mode;

    ModeSearch(Observations data) {
        this.data = data;
        this.noNoise = new double[data.days()];
        double[] path = start(data.shocks());
        int steps = 0;
        double move;
        do {
            regression = new BackwardRegression(data, Trajectories.around(data, path, OFFSETS));
            mode = Trajectories.drawn(data, regression.kernels(), noNoise);
            move = distance(path, mode.states());
            path = move < SAFE_MOVE ? mode.states() : uphill(path, mode.states(), move);
        } while (move > SETTLED && ++steps < MOST_STEPS);
    }

    /** The logarithm of a two-sided moving average of squares. */
    private static double[] start(double[] shocks) {
        int days = shocks.length;
        double[] path = new double[days];
        double forward = 1;
        double backward = 1;
        for (int t = 0; t < days; t++) {
            int mirror = days - 1 - t;
            forward += (1 - START_MEMORY) * (shocks[t] * shocks[t] - forward);
            backward += (1 - START_MEMORY) * (shocks[mirror] * shocks[mirror] - backward);
            path[t] += forward / 2;
            path[mirror] += backward / 2;
        }
        for (int t = 0; t < days; t++) {
            path[t] = Math.log(path[t] + 1e-4);
        }
        return path;
    }

    private static double distance(double[] one, double[] other) {
        double largest = 0;
        for (int t = 0; t < one.length; t++) {
            largest = Math.max(largest, Math.abs(one[t] - other[t]));
        }
        return largest;
    }

    /** Halves a step until it gains, because Newton's overshoots where the log density is nearly straight. */
    private double[] uphill(double[] from, double[] to, double move) {
        double before = height(from);
        double[] path = new double[from.length];
        for (double share = Math.min(1, LONGEST_MOVE / move); ; share /= 2) {
            for (int t = 0; t < path.length; t++) {
                path[t] = from[t] + share * (to[t] - from[t]);
            }
            if (!(share * move > SAFE_MOVE) || height(path) > before) {
                return path;
            }
        }
    }

    private double height(double[] path) {
        return Trajectories.around(data, path, 0).logJointDensities()[0];
    }

    Kernels kernels() {
        return regression.kernels();
    }

    /** The kernels are a fixed point, so derivatives by them go round the last step until nothing is left. */
    void differentiate(Kernels byKernel, Slopes slopes) {
        Kernels left = byKernel;
        double size = left.size();
        for (int round = 0; round < MOST_STEPS && size > NEGLIGIBLE; round++) {
            double[] byState = regression.differentiate(left, slopes);
            double[] byMode = new double[data.days()];
            for (int i = 0; i < byState.length; i++) {
                byMode[i / OFFSETS.length] += byState[i];
            }
            left = mode.throughDraws(kernels(), noNoise, byMode, slopes);
            double before = size;
            size = left.size();
            if (round > 1 && size > before) {
                return; // The search did not settle, and further rounds would only grow.
            }
        }
    }
}
