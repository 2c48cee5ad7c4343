package org.quantail.api.result;

import org.quantail.api.risk.Risk;

/**
 * How far VaR and ES may be from the model's true ones, because they rest on estimates. Each has an interval of its own.
 *
 * @param confidence how often such an interval should hold the true value
 * @param low the lower ends
 * @param high the upper ends
 */
public record Interval(double confidence, Risk low, Risk high) {}
