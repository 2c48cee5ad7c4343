package org.quantail.api.risk;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;

/** A mean, a volatility model and a distribution with their estimates, on the eve of a forecast. */
@ProviderType
public interface FittedModel {
    /** Returns the law of the next day's return. */
    Law nextReturn();

    /** Returns the fitted law of the standardised shock. */
    Innovation innovation();

    /** Returns (r − μ)/σ for each of {@link History#returns()}, with μ and σ as predicted the day before. */
    double[] standardisedResiduals();

    /**
     * Returns a source of futures for the returns.
     *
     * @param days the length of each path
     * @param shocks gives the standardised shocks: the sampler of {@link #innovation()} itself, to simulate the model,
     *     or else draws like the {@link #standardisedResiduals()}
     * @param random gives any other randomness that the model has
     * @return a supplier of independent paths of daily returns, each in a new array
     */
    Supplier<double[]> paths(int days, DoubleSupplier shocks, RandomGenerator random);

    /** Returns the variance of the summed return over the next days, if that has a closed form. */
    OptionalDouble varianceOfSum(int days);
}
