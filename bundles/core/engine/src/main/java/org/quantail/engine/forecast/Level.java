package org.quantail.engine.forecast;

import org.quantail.api.risk.Side;

/**
 * A tail of the return's distribution.
 *
 * @param alpha its probability
 * @param side the position that loses in it
 */
public record Level(double alpha, Side side) {}
