package org.quantail.engine.optimise;

import java.util.Optional;

/**
 * A search along a direction for the weak Wolfe conditions, which also serve a function with kinks (Lewis and Overton
 * 2013).
 *
 * @param point the accepted point, or else the nearest one that was tried
 * @param accepted whether the function fell enough
 */
record LineSearch(Point point, boolean accepted) {
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double FLATTENING = 0.9;
    private static final double NEGLIGIBLE = 1e-9;
    private static final int MOST_TRIALS = 40;
    private static final int MOST_TRIALS_AFTER_A_DECREASE = 6;

    static LineSearch along(Objective objective, Region region, Point from, double[] direction) {
        double slope = Vectors.dot(from.gradient(), direction);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double length = firstLength(from.x(), direction);
        LineSearch found = new LineSearch(from, false);
        int trialsLeft = MOST_TRIALS;
        while (trialsLeft-- > 0 && -slope * (high - low) > NEGLIGIBLE) {
            Optional<double[]> x = region.nearest(Vectors.plus(from.x(), length, direction));
            Point trial = x.map(objective::at).orElse(null);
            double rise = trial == null ? Double.POSITIVE_INFINITY : trial.value() - from.value();
            boolean fell = rise < SUFFICIENT_DECREASE * length * slope;
            if (trial != null && fell && (!found.accepted || trial.value() < found.point.value()) && trial.isUsable()) {
                found = new LineSearch(trial, true);
                double[] moved = Vectors.plus(trial.x(), -1, from.x());
                if (Vectors.dot(trial.gradient(), moved) >= FLATTENING * Vectors.dot(from.gradient(), moved)) {
                    break;
                }
                trialsLeft = Math.min(trialsLeft, MOST_TRIALS_AFTER_A_DECREASE);
                low = length;
            } else {
                high = length;
                if (trial != null && !found.accepted) {
                    found = new LineSearch(trial, false);
                }
            }
            if (low > 0) {
                length = Double.isInfinite(high) ? 4 * length : (low + high) / 2;
            } else {
                double parabola = -slope * length / (2 * (rise - slope * length));
                length *= Math.max(0.1, Math.min(0.5, parabola));
            }
        }
        return found;
    }

    /** Parameters are of order 1, so a longer first step would leave the range where the quadratic model holds. */
    private static double firstLength(double[] x, double[] direction) {
        double length = 1;
        for (int i = 0; i < x.length; i++) {
            length = Math.min(length, Math.max(0.5, Math.abs(x[i])) / Math.abs(direction[i]));
        }
        return length;
    }
}
