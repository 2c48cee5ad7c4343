package org.quantail.api.model;

import java.util.List;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/** The log-likelihood of residuals at given parameters. One thread uses it. */
@ConsumerType
public interface Likelihood {
    /** Returns each day's log density given the days before, constants included. */
    double[] logDensities();

    /** Returns the sum of {@link #logDensities()}; not a finite number where the parameters are impossible. */
    default double logLikelihood() {
        double sum = 0;
        for (double logDensity : logDensities()) {
            sum += logDensity;
        }
        return sum;
    }

    /**
     * Adds the exact derivatives of {@link #logLikelihood()}, if they are known.
     *
     * @param byResidual where to add the total derivative with respect to each residual
     * @param gradient where to add those with respect to the parameters of the model and of its distribution
     * @return whether the derivatives were added
     */
    default boolean differentiate(double[] byResidual, Gradient gradient) {
        return false;
    }

    /**
     * Returns the root mean square error of {@link #logLikelihood()}, if that is simulated. It is asked for once in a fit,
     * so it may be costly. The {@link #logDensities()} of such a likelihood serve only for scores, and need not add up to it.
     */
    default OptionalDouble monteCarloError() {
        return OptionalDouble.empty();
    }

    /**
     * Returns this likelihood less the penalty of {@link Stability}. It is asked only of a model that {@linkplain
     * VolatilityModel#mayRunAway may run away}, and is maximised instead where the plain maximum would pay that penalty.
     */
    default Likelihood restrained() {
        return this;
    }

    /**
     * Returns any reasons to doubt {@link #logLikelihood()}, as sentences for the user that start in lower case. {@link
     * Days#name} names a day in them.
     */
    default List<String> warnings() {
        return List.of();
    }
}
