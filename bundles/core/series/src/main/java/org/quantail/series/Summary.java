package org.quantail.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;

/**
 * Summary statistics of returns.
 *
 * @param standardDeviation divides by n − 1
 * @param skewness m₃/m₂^1.5, from central moments that divide by n, as in the Jarque-Bera test
 * @param excessKurtosis m₄/m₂² − 3, likewise
 */
public record Summary(
        double mean, double standardDeviation, double skewness, double excessKurtosis, double min, double max) {
    /** Summarises at least two values. */
    public static Summary of(double[] values) {
        DoubleSummaryStatistics plain = Arrays.stream(values).summaryStatistics();
        IntToDoubleFunction moment = order -> Arrays.stream(values)
                        .map(value -> Math.pow(value - plain.getAverage(), order))
                        .sum()
                / values.length;
        double variance = moment.applyAsDouble(2);
        return new Summary(
                plain.getAverage(),
                Math.sqrt(variance * values.length / (values.length - 1)),
                moment.applyAsDouble(3) / Math.pow(variance, 1.5),
                moment.applyAsDouble(4) / (variance * variance) - 3,
                plain.getMin(),
                plain.getMax());
    }
}
