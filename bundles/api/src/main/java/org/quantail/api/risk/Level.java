package org.quantail.api.risk;

/**
 * A tail of the return's distribution.
 *
 * @param alpha its probability
 * @param side the position that loses in it
 */
public record Level(double alpha, Side side) {}
