package org.quantail.toolkit.methods;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.quantail.api.risk.RiskForecast;

/**
 * A law of z that was estimated from standardised residuals.
 *
 * @param tails serve a forecast of one day
 * @param draws drive the paths of a longer one
 */
public record ShockLaw(RiskForecast tails, Function<RandomGenerator, DoubleSupplier> draws) {}
