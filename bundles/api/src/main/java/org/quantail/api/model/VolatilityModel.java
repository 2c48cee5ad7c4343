package org.quantail.api.model;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The law of each residual ε<sub>t</sub>, given those before it.
 *
 * <p>A model in which the past determines the variance, as in GARCH, implements {@link RecursiveVolatility} and gets
 * all of this from its recursion. A model with a hidden state, such as stochastic volatility, implements this interface
 * directly. The engine does not tell them apart.
 */
@ConsumerType
public interface VolatilityModel extends Estimable {
    /** Returns the model applied to residuals, with standardised shocks drawn from {@code innovation}. */
    VolatilityFilter filter(Values parameters, Sample residuals, Innovation innovation);

    /**
     * Returns what estimation maximises: by default, the filter's likelihood. A model with an estimator of its own,
     * such as importance sampling, returns that estimator's smooth approximation. The filter still gives the
     * log-likelihood that is reported.
     */
    default Likelihood criterion(Values parameters, Sample residuals, Innovation innovation) {
        return filter(parameters, residuals, innovation);
    }

    /** Returns the share of a shock to volatility that is expected to last into the next day, if that is defined. */
    default OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.empty();
    }
}
