package org.quantail.numerics;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.quantail.api.risk.RiskForecast;

/** A law estimated from standardised residuals: its tails serve one day, and its draws the paths of more. */
public interface Shocks extends RiskForecast {
    /** Returns a source of independent draws. */
    DoubleSupplier sampler(RandomGenerator random);
}
