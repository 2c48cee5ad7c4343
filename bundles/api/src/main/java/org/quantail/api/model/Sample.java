package org.quantail.api.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.quantail.api.InputException;

/**
 * A daily series, oldest first, of which the first {@link #estimationSize()} days are the estimation sample.
 *
 * <p>Later days are out of sample. A start-up value, such as the variance before day 0, may use the estimation sample
 * only.
 */
public final class Sample {
    private final double[] values;
    private final int estimationSize;
    private final Map<String, double[]> regressors;
    private final int firstRegressorRow;
    private final IntFunction<double[]> scratch;

    private Sample(
            double[] values,
            int estimationSize,
            Map<String, double[]> regressors,
            int firstRegressorRow,
            IntFunction<double[]> scratch) {
        if (estimationSize < 1 || estimationSize > values.length) {
            throw new IllegalArgumentException(
                    "Cannot estimate on " + estimationSize + " of " + values.length + " days");
        }
        this.values = values;
        this.estimationSize = estimationSize;
        this.regressors = regressors;
        this.firstRegressorRow = firstRegressorRow;
        this.scratch = scratch;
    }

    /** Returns a sample that is all for estimation. The array is shared, not copied. */
    public static Sample of(double[] values) {
        return new Sample(values, values.length, Map.of(), 0, double[]::new);
    }

    /** Returns this sample with a regressor, whose element t is known before day t. The array is shared. */
    public Sample withRegressor(String name, double[] regressor) {
        Map<String, double[]> all = new HashMap<>();
        regressors.forEach((other, rows) -> all.put(other, Arrays.copyOfRange(rows, firstRegressorRow, rows.length)));
        all.put(name, regressor);
        return new Sample(values, estimationSize, all, 0, scratch);
    }

    /** Returns other values for the same days, such as the residuals of these returns. The array is shared. */
    public Sample withValues(double[] others) {
        return new Sample(others, estimationSize, regressors, firstRegressorRow, scratch);
    }

    /** Returns days {@code from} to {@code to - 1}, of which those before {@code estimationEnd} are for estimation. */
    public Sample slice(int from, int estimationEnd, int to) {
        Objects.checkFromToIndex(from, to, values.length);
        return new Sample(
                Arrays.copyOfRange(values, from, to),
                estimationEnd - from,
                regressors,
                firstRegressorRow + from,
                scratch);
    }

    /** Returns this sample with another source of {@link #scratch} arrays, which must give zeros of the length asked for. */
    public Sample withScratch(IntFunction<double[]> source) {
        return new Sample(values, estimationSize, regressors, firstRegressorRow, source);
    }

    /**
     * Returns an array of zeros for a recursion or likelihood that is bound to this sample. It is faster than a new one,
     * because estimation passes the same memory on to its next likelihood. So nothing that outlives those may keep it.
     */
    public double[] scratch(int length) {
        return scratch.apply(length);
    }

    /**
     * Returns the series itself, not a copy. A plugin must not change it. During estimation residuals are a {@link
     * #scratch} array, so only the recursion or likelihood that is bound to this sample may keep them.
     */
    public double[] values() {
        return values;
    }

    /** Returns the number of days. */
    public int size() {
        return values.length;
    }

    /** Returns the number of leading days that form the estimation sample. */
    public int estimationSize() {
        return estimationSize;
    }

    /** Returns the mean of the values over the estimation sample. */
    public double mean() {
        double sum = 0;
        for (int t = 0; t < estimationSize; t++) {
            sum += values[t];
        }
        return sum / estimationSize;
    }

    /** Returns the mean of the squared values over the estimation sample: for residuals, the start-up variance. */
    public double meanSquare() {
        // Every likelihood needs this. Four days at a time, an addition seldom waits for the one before.
        double sum = 0;
        int t = 0;
        for (; t < estimationSize - 3; t += 4) {
            sum += (values[t] * values[t] + values[t + 1] * values[t + 1])
                    + (values[t + 2] * values[t + 2] + values[t + 3] * values[t + 3]);
        }
        for (; t < estimationSize; t++) {
            sum += values[t] * values[t];
        }
        return sum / estimationSize;
    }

    /**
     * Returns a copy of a regressor for days 0 to {@link #size()} inclusive, with NaN where it is not known.
     *
     * @throws InputException if there is none of that name
     */
    public double[] regressor(String name) {
        double[] rows = regressors.get(name);
        if (rows == null) {
            throw new InputException("There is no regressor named '" + name + "'.");
        }
        double[] copy = new double[size() + 1];
        Arrays.setAll(copy, t -> firstRegressorRow + t < rows.length ? rows[firstRegressorRow + t] : Double.NaN);
        return copy;
    }
}
