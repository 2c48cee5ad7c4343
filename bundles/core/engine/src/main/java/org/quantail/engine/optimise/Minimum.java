package org.quantail.engine.optimise;

import org.jspecify.annotations.Nullable;

/**
 * Where a search ended.
 *
 * @param x the coordinates
 * @param value the function there; infinity if the start was impossible
 * @param converged whether no step from there is found to gain more than the tolerance
 * @param curvature what a search of a similar function can start with
 */
public record Minimum(
        double[] x,
        double value,
        boolean converged,
        @Nullable Curvature curvature) {
    /** Returns this minimum with the objective's own curvature there. */
    public Minimum withReference(Objective objective) {
        return curvature == null
                ? this
                : new Minimum(x, value, converged, new Curvature(curvature.learned(), objective.curvature(x)));
    }

    /**
     * Two opinions of the Hessian.
     *
     * @param learned the one that the search built from its steps
     * @param reference the objective's own, which a kink along the way cannot have distorted
     */
    public record Curvature(double[][] learned, double[][] reference) {}
}
