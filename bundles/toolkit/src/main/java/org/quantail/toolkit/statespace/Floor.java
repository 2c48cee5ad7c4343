package org.quantail.toolkit.statespace;

import java.util.Arrays;
import org.quantail.api.model.Sample;

/**
 * Keeps the likelihood bounded when residuals are 0, whose density grows without limit as h falls. Under normal shocks, a
 * residual below the floor counts as the floor. Under others it loses the same term, which leaves no jump at 0.
 *
 * @param size the floor over the scale
 * @param total the sum of the sizes of the estimation sample's residuals
 */
record Floor(double size, double total) {
    // Of the mean size of a residual. A share of the scale would not do, because the search could shrink that.
    private static final double SHARE = 1e-4;

    static Floor of(StateEquation equation, Sample residuals) {
        int days = residuals.estimationSize();
        double total = Arrays.stream(residuals.values(), 0, days).map(Math::abs).sum();
        return new Floor(SHARE * total / days / equation.scale, total);
    }

    boolean isAbove(double shock) {
        return Math.abs(shock) < size;
    }

    /** Returns what is taken off the log density at a state, for a residual over the scale. */
    double penalty(double shock, double h) {
        return isAbove(shock) ? (size * size - shock * shock) * Math.exp(-h) / 2 : 0;
    }
}
