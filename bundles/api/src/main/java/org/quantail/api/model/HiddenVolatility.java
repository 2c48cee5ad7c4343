package org.quantail.api.model;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a filter knows of a volatility that the past does not determine. Each volatility here is the root of the expected
 * variance, given some days. One thread uses it.
 */
@ConsumerType
public interface HiddenVolatility {
    /** Returns each day's volatility, given that day and those before it. */
    double[] filtered();

    /** Returns each day's volatility, given all days. It looks ahead, so no forecast may use it. */
    double[] smoothed();

    /**
     * Returns each day's volatility, given the days before it, had other residuals followed the known ones.
     *
     * @param day the day of the first of the other residuals
     */
    double[] predictedAlong(int day, double[] residuals);

    /**
     * Returns a source of futures in which each residual is its predicted standard deviation times a given number.
     *
     * <p>A residual over its predicted standard deviation holds the surprise in volatility as well as the shock z. Such
     * numbers must therefore drive the filter. In {@link VolatilityFilter#paths}, which draws the hidden state too, that
     * surprise would count twice.
     *
     * @param day the first day to simulate; only days before it are used
     * @param days the length of each path
     * @param standardised gives the numbers, such as past residuals over their predicted standard deviations
     * @return a supplier of independent paths, each in a new array
     */
    Supplier<double[]> resampledPaths(int day, int days, DoubleSupplier standardised);
}
