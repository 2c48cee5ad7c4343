package org.quantail.engine.optimise;

/** A negative log-likelihood. Tolerances are in its units, which do not depend on how parameters are scaled. */
public interface Objective {
    /** Returns the function at a point of the region. */
    Point at(double[] x);

    /** Returns a positive definite approximation of the Hessian. */
    double[][] curvature(double[] x);

    /** Returns a rougher one, if that is cheaper. It serves at a start, which is far from the minimum anyway. */
    default double[][] roughCurvature(double[] x) {
        return curvature(x);
    }
}
