package org.quantail.api.risk;

/**
 * The two measures of a tail, as losses in the units of the returns: positive means money lost.
 *
 * @param valueAtRisk the loss that is exceeded with the tail probability
 * @param expectedShortfall the mean loss at or beyond that
 */
public record Risk(double valueAtRisk, double expectedShortfall) {}
