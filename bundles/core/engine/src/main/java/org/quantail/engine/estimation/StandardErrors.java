package org.quantail.engine.estimation;

/**
 * The standard errors of one estimate. One that does not exist is NaN.
 *
 * @param hessian from the Hessian
 * @param outerProduct from the outer product of the scores
 * @param robust from the sandwich of the two, which holds even if the distribution is wrong
 */
public record StandardErrors(double hessian, double outerProduct, double robust) {
    /** Those of a parameter that is fixed or on a bound. */
    public static final StandardErrors NONE = new StandardErrors(Double.NaN, Double.NaN, Double.NaN);
}
