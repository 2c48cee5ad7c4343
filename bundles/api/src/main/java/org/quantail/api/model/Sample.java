package org.quantail.api.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.quantail.api.InputException;

/**
 * A daily series, oldest first, of which the first {@link #estimationSize()} days are the estimation sample.
 *
 * <p>Later days are out of sample. A start-up value, such as the variance before day 0, may use the estimation sample
 * only. The series may carry {@link ModelInput inputs}, which are cut and scaled with it.
 */
public final class Sample {
    private final double[] values;
    private final int estimationSize;
    private final Map<String, double[]> regressors;
    private final int firstRegressorRow;
    private final Map<ModelInput, double[]> inputs;
    private final IntFunction<double[]> scratch;

    private Sample(
            double[] values,
            int estimationSize,
            Map<String, double[]> regressors,
            int firstRegressorRow,
            Map<ModelInput, double[]> inputs,
            IntFunction<double[]> scratch) {
        if (estimationSize < 1 || estimationSize > values.length) {
            throw new IllegalArgumentException(
                    "Cannot estimate on " + estimationSize + " of " + values.length + " days");
        }
        this.values = values;
        this.estimationSize = estimationSize;
        this.regressors = regressors;
        this.firstRegressorRow = firstRegressorRow;
        this.inputs = inputs;
        this.scratch = scratch;
    }

    /** Returns a sample that is all for estimation. The array is shared, not copied. */
    public static Sample of(double[] values) {
        return new Sample(values, values.length, Map.of(), 0, Map.of(), double[]::new);
    }

    /** Returns this sample with a regressor, whose element t is known before day t. The array is shared. */
    public Sample withRegressor(String name, double[] regressor) {
        Map<String, double[]> all = new HashMap<>();
        regressors.forEach((other, rows) -> all.put(other, Arrays.copyOfRange(rows, firstRegressorRow, rows.length)));
        all.put(name, regressor);
        return new Sample(values, estimationSize, all, 0, inputs, scratch);
    }

    /** Returns this sample with an input, which has an element for each day. The array is shared. */
    public Sample withInput(ModelInput input, double[] series) {
        if (series.length != values.length) {
            throw new IllegalArgumentException(
                    "The input " + input + " has " + series.length + " days, but the sample has " + values.length);
        }
        Map<ModelInput, double[]> all = new LinkedHashMap<>(inputs);
        all.put(input, series);
        return new Sample(values, estimationSize, regressors, firstRegressorRow, all, scratch);
    }

    /** Returns other values for the same days, such as the residuals of these returns. The array is shared. */
    public Sample withValues(double[] others) {
        Map<ModelInput, double[]> kept =
                others.length == values.length ? inputs : copyInputs(0, values.length, others.length);
        return new Sample(others, estimationSize, regressors, firstRegressorRow, kept, scratch);
    }

    /**
     * Returns a copy of the days before {@code day}, which must hold the estimation sample, with room after them for a
     * path of {@code days}. There the values are 0 and the inputs are NaN.
     */
    public Sample withRoom(int day, int days) {
        double[] known = new double[day + days];
        System.arraycopy(values, 0, known, 0, day);
        return new Sample(
                known, estimationSize, regressors, firstRegressorRow, copyInputs(0, day, day + days), scratch);
    }

    /** Returns a copy in other units: the values times a factor, and each input times its power of that. */
    public Sample times(double factor) {
        Map<ModelInput, double[]> scaled = new LinkedHashMap<>();
        inputs.forEach((input, series) -> scaled.put(input, times(Math.pow(factor, input.power()), series)));
        return new Sample(times(factor, values), estimationSize, regressors, firstRegressorRow, scaled, scratch);
    }

    private static double[] times(double factor, double[] series) {
        double[] scaled = new double[series.length];
        for (int t = 0; t < scaled.length; t++) {
            scaled[t] = factor * series[t];
        }
        return scaled;
    }

    /** Copies some days of each input to an array of a given length, which NaN fills. */
    private Map<ModelInput, double[]> copyInputs(int from, int to, int length) {
        Map<ModelInput, double[]> copies = new LinkedHashMap<>();
        inputs.forEach((input, series) -> {
            double[] copy = Arrays.copyOfRange(series, from, from + length);
            Arrays.fill(copy, Math.min(to - from, length), length, Double.NaN);
            copies.put(input, copy);
        });
        return copies;
    }

    /** Returns days {@code from} to {@code to - 1}, of which those before {@code estimationEnd} are for estimation. */
    public Sample slice(int from, int estimationEnd, int to) {
        Objects.checkFromToIndex(from, to, values.length);
        return new Sample(
                Arrays.copyOfRange(values, from, to),
                estimationEnd - from,
                regressors,
                firstRegressorRow + from,
                copyInputs(from, to, to - from),
                scratch);
    }

    /** Returns this sample with another source of {@link #scratch} arrays, which must give zeros of the length asked for. */
    public Sample withScratch(IntFunction<double[]> source) {
        return new Sample(values, estimationSize, regressors, firstRegressorRow, inputs, source);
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

    /** Returns the inputs that this sample carries. */
    public List<ModelInput> inputs() {
        return List.copyOf(inputs.keySet());
    }

    /**
     * Returns an input itself, not a copy: an element for each day, with NaN where it has no value. A plugin changes it
     * only to simulate it.
     *
     * @throws InputException if the sample does not carry it
     */
    public double[] input(ModelInput input) {
        double[] series = inputs.get(input);
        if (series == null) {
            throw new InputException("it reads " + input.description() + " ('" + input
                    + "'), which was not supplied. A model gets only the series that its inputs() declares.");
        }
        return series;
    }
}
