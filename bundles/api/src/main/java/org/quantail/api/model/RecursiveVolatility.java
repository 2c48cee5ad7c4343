package org.quantail.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A GARCH-type model: ε<sub>t</sub> = σ<sub>t</sub>·z<sub>t</sub>, where earlier residuals determine σ<sub>t</sub>.
 *
 * <p>The model states its parameters and its recursion. Likelihood, forecasts and simulation follow from those.
 */
@ConsumerType
public interface RecursiveVolatility extends VolatilityModel {
    /** Returns the recursion that gives σ<sub>t</sub>² from earlier residuals. */
    Recursion variance(Values parameters, Sample residuals, Innovation innovation);

    @Override
    default VolatilityFilter filter(Values parameters, Sample residuals, Innovation innovation) {
        return new RecursiveFilter(
                sample -> variance(parameters, sample, innovation), residuals, innovation, mayRunAway());
    }
}
