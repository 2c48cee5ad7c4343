package org.quantail.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** The conditional mean μ<sub>t</sub> in r<sub>t</sub> = μ<sub>t</sub> + ε<sub>t</sub>. */
@ConsumerType
public interface MeanModel extends Estimable {
    /** Returns the recursion that gives μ<sub>t</sub> from earlier returns. */
    Recursion mean(Values parameters, Sample returns);
}
