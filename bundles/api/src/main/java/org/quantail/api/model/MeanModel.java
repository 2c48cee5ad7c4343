package org.quantail.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** The conditional mean μ<sub>t</sub> in r<sub>t</sub> = μ<sub>t</sub> + ε<sub>t</sub>. */
@ConsumerType
public interface MeanModel extends Estimable {
    /** Returns the recursion that gives μ<sub>t</sub> from earlier returns. */
    Recursion mean(Values parameters, Sample returns);

    /** Tells whether the mean is linear in earlier returns, which gives the variance of a sum over days a closed form. */
    default boolean isLinear() {
        return false;
    }
}
