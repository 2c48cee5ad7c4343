package org.quantail.api.model;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;

/** A continuous probability law on the real line. It is immutable. */
@ConsumerType
public interface Law {
    /** Returns the mean. */
    double mean();

    /** Returns the variance. */
    double variance();

    /** Returns P(X ≤ x). */
    double cdf(double x);

    /** Returns the x at which {@link #cdf} is p, for 0 &lt; p &lt; 1. */
    double quantile(double p);

    /** Returns the integral of u·f(u) over u ≤ x. Divided by {@code cdf(x)}, it is the mean of the tail below x. */
    double partialMean(double x);

    /** Returns a source of independent draws. The default inverts the cdf. */
    default DoubleSupplier sampler(RandomGenerator random) {
        return () -> quantile(random.nextDouble(Double.MIN_NORMAL, 1));
    }

    /** Returns the law of {@code location + scale·X}, for a positive scale. */
    default Law affine(double location, double scale) {
        return new AffineLaw(this, location, scale);
    }
}
