package org.quantail.api.result;

/**
 * A summary of returns.
 *
 * @param mean their average
 * @param standardDeviation divides by n − 1
 * @param skewness from central moments that divide by n
 * @param excessKurtosis likewise; 0 for a normal law
 * @param min the lowest
 * @param max the highest
 */
public record Statistics(
        double mean, double standardDeviation, double skewness, double excessKurtosis, double min, double max) {}
