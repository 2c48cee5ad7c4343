package org.quantail.volatility.har;

import java.util.List;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.math.Elementary;

/**
 * HAR's regressors and fitted values, day by day. Before the sample, x is its mean over the estimation sample. On a day
 * without a measure, ln x and x are each what the regression expects.
 */
final class Cascade {
    static final List<String> COEFFICIENTS = List.of("omega", "daily", "weekly", "monthly");
    static final int MONTH = 22;
    private static final int WEEK = 5;

    private final double[] coefficients;
    private final double lift;
    private final double[] measures;
    private final double before;
    // Running totals of x, which begin a month before the sample, so that a mean is one difference.
    private final double[] sums;
    private final double[][] regressors;
    private final double[] fitted;

    Cascade(Values parameters, Sample sample) {
        this.coefficients = COEFFICIENTS.stream().mapToDouble(parameters::get).toArray();
        this.lift = Math.pow(parameters.get("sigma_u"), 2) / 2;
        this.measures = sample.input(ModelInput.MEASURE);
        this.before = usualMeasure(sample);
        int length = sample.size() + 1;
        this.sums = sample.scratch(MONTH + length);
        this.regressors = new double[][] {sample.scratch(length), sample.scratch(length), sample.scratch(length)};
        this.fitted = sample.scratch(length);
        for (int t = 0; t <= MONTH; t++) {
            sums[t] = t * before;
        }
    }

    /** Returns the mean of the estimation sample's measures or, if it has none, of its squares. */
    static double usualMeasure(Sample sample) {
        double[] measures = sample.input(ModelInput.MEASURE);
        double sum = 0;
        int count = 0;
        for (int t = 0; t < sample.estimationSize(); t++) {
            if (measures[t] > 0) {
                sum += measures[t];
                count++;
            }
        }
        return count == 0 ? sample.meanSquare() : sum / count;
    }

    /** Works out days {@code from} to {@code to - 1}. */
    void advance(int from, int to) {
        double[] daily = regressors[0];
        double[] weekly = regressors[1];
        double[] monthly = regressors[2];
        for (int t = from; t < to; t++) {
            int end = MONTH + t;
            if (t == 0) {
                daily[t] = Math.log(before);
            } else if (measures[t - 1] > 0) {
                daily[t] = Elementary.log(measures[t - 1]);
                sums[end] = sums[end - 1] + measures[t - 1];
            } else {
                daily[t] = fitted[t - 1];
                sums[end] = sums[end - 1] + Elementary.exp(fitted[t - 1] + lift);
            }
            weekly[t] = Elementary.log((sums[end] - sums[end - WEEK]) * (1.0 / WEEK));
            monthly[t] = Elementary.log((sums[end] - sums[end - MONTH]) * (1.0 / MONTH));
            fitted[t] = coefficients[0]
                    + coefficients[1] * daily[t]
                    + coefficients[2] * weekly[t]
                    + coefficients[3] * monthly[t];
        }
    }

    /** Returns the expectation of a day's ln x. */
    double fitted(int day) {
        return fitted[day];
    }

    /** Returns what one of the {@link #COEFFICIENTS} multiplies on a day. */
    double regressor(int coefficient, int day) {
        return coefficient == 0 ? 1 : regressors[coefficient - 1][day];
    }
}
