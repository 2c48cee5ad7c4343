package org.quantail.api.diagnostic;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A model's estimation sample, as the model explains it. Every array is a copy, with an element for each day.
 *
 * <p>Derivatives are along k directions in which the estimates are free to move: one for each parameter that is neither
 * fixed nor on a bound. Their scale is arbitrary, but the same in all three methods. k is 0 if the fit did not converge.
 */
@ProviderType
public interface FittedSample {
    /** Returns each return less its conditional mean. */
    double[] residuals();

    /**
     * Returns the residuals, standardised so that they are independent with mean 0 and variance 1 if the model is right.
     * Where volatility is hidden, they are the normal quantiles of the {@link #pit()}.
     */
    double[] standardised();

    /** Returns each return's probability transform, which is independent and uniform if the model is right. */
    double[] pit();

    /** Returns the number of estimated parameters by which past returns move the mean: p + q for ARMA(p, q). */
    int meanDynamics();

    /** Returns the number of estimated parameters of the volatility model that have no unit and move the volatility: p + q for GARCH(p, q). */
    int volatilityDynamics();

    /** Returns the number of parameters that were estimated. */
    int estimatedParameters();

    /** Returns k rows: the derivative of each day's log density. */
    double[][] scores();

    /** Returns k rows: the derivative of the logarithm of each day's predicted variance. */
    double[][] logVarianceSlopes();

    /** Returns the k by k Hessian of minus the log-likelihood. */
    double[][] information();
}
