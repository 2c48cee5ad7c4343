package org.quantail.api.model;

import java.util.List;
import java.util.Map;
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

    /** Returns the series that the model reads beside the residuals, each from {@link Sample#input}. */
    default List<ModelInput> inputs() {
        return List.of();
    }

    /**
     * Returns what estimation maximises: by default, the filter's likelihood, with that of any inputs. A model with an estimator of its own,
     * such as importance sampling, returns that estimator's smooth approximation. The filter still gives the
     * log-likelihood that is reported.
     */
    default Likelihood criterion(Values parameters, Sample residuals, Innovation innovation) {
        return JointLikelihood.of(filter(parameters, residuals, innovation));
    }

    /** Returns the share of a shock to volatility that is expected to last into the next day, if that is defined. */
    default OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.empty();
    }

    /** Returns the days in which half of a shock fades. The default is right where it fades geometrically. */
    default OptionalDouble halfLife(Values parameters, Innovation innovation) {
        double persistence = persistence(parameters, innovation).orElse(1);
        return persistence > 0 && persistence < 1
                ? OptionalDouble.of(Math.log(0.5) / Math.log(persistence))
                : OptionalDouble.empty();
    }

    /** Returns the volatility that forecasts return to, if there is one. */
    default OptionalDouble longRunVolatility(Values parameters, Innovation innovation) {
        return OptionalDouble.empty();
    }

    /**
     * Returns the value of the first parameter that makes {@link #longRunVolatility} a target, given the others. A model
     * that has one can be estimated with variance targeting. It is called only where persistence is near or below 1.
     */
    default OptionalDouble interceptFor(double target, Values parameters, Innovation innovation) {
        return OptionalDouble.empty();
    }

    /**
     * Tells whether a shock can move the variance out of all proportion to it, as when ln σ² follows z. Estimation then keeps
     * a {@link RecursiveVolatility} within the limits of {@link Stability}, and forecasts must stay closer to recent returns.
     */
    default boolean mayRunAway() {
        return false;
    }

    /**
     * Puts interchangeable parts, such as regimes, in their conventional order. The engine asks at each maximum that it finds.
     *
     * @return the parameters that must change, to values with the same likelihood; none if they are in order
     */
    default Map<String, Double> relabel(Values parameters, Sample residuals) {
        return Map.of();
    }
}
