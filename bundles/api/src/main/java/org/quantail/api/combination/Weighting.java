package org.quantail.api.combination;

import org.osgi.annotation.versioning.ConsumerType;

/** The members' weights for the coming period. It is given one period at a time, so it cannot look ahead. One thread uses it. */
@ConsumerType
@FunctionalInterface
public interface Weighting {
    /**
     * Returns a weight for each member. None is negative, and they sum to 1. It is asked once for VaR and once for ES.
     *
     * @param figures each member's VaR or ES. One that failed has NaN, and must get 0. At least one has not
     */
    double[] weights(double[] figures);

    /** Moves on by a period, given each member's VaR for it, likewise, and the loss that came. */
    default void observe(double[] valuesAtRisk, double loss) {}
}
