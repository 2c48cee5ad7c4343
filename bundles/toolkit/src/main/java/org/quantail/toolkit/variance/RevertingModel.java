package org.quantail.toolkit.variance;

import java.util.OptionalDouble;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Values;

/**
 * A model whose recursion is linear in a power of σ: that power returns to intercept/(1 − persistence). It gives
 * long-run volatility and variance targeting from those.
 */
public abstract class RevertingModel implements RecursiveVolatility {
    /** Creates the model. */
    protected RevertingModel() {}

    /** Returns the expected share of the power that lasts into the next day. */
    protected abstract double carried(Values parameters, Innovation innovation);

    /** Returns the power of σ. */
    protected double power(Values parameters) {
        return 2;
    }

    /** Returns the intercept that an omega of 1 gives. */
    protected double interceptPerOmega(Values parameters) {
        return 1;
    }

    @Override
    public final OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(carried(parameters, innovation));
    }

    @Override
    public final OptionalDouble longRunVolatility(Values parameters, Innovation innovation) {
        double lost = 1 - carried(parameters, innovation);
        return lost > 1e-12
                ? OptionalDouble.of(
                        Math.pow(parameters.get("omega") * interceptPerOmega(parameters) / lost, 1 / power(parameters)))
                : OptionalDouble.empty();
    }

    @Override
    public final OptionalDouble interceptFor(double target, Values parameters, Innovation innovation) {
        return OptionalDouble.of(Math.pow(target, power(parameters))
                * (1 - carried(parameters, innovation))
                / interceptPerOmega(parameters));
    }
}
