package org.quantail.volatility.har;

import java.util.List;
import java.util.OptionalDouble;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.math.Elementary;

/**
 * HAR's regressors and fitted values, day by day. Before the sample, x is its mean over the estimation sample.
 *
 * <p>On a day without a measure, ln x and x are each what the regression expects. Left at that, a year with closes only
 * would have one forecast, whatever the market did. So after a week without, half of the expected x is taken from the day's
 * squared residual, scaled to have the same expectation.
 */
final class Cascade {
    static final List<String> COEFFICIENTS = List.of("omega", "daily", "weekly", "monthly");
    static final int MONTH = 22;
    private static final int WEEK = 5;

    private final double[] coefficients;
    private final double scale;
    // The expectation of x over exp(that of ln x).
    private final double lift;
    private final double[] measures;
    private final double[] residuals;
    private final double before;
    private final boolean following;
    // Running totals of x, which begin a month before the sample, so that a mean is one difference.
    private final double[] sums;
    private final double[][] regressors;
    private final double[] fitted;

    /** Without a {@code scale} the residuals are of no use, and the mean of x stands in on the days that need them. */
    Cascade(Values regression, OptionalDouble scale, Sample sample) {
        this.coefficients = COEFFICIENTS.stream().mapToDouble(regression::get).toArray();
        this.scale = scale.orElse(1);
        this.following = scale.isPresent();
        this.lift = Math.exp(Math.pow(regression.get("sigma_u"), 2) / 2);
        this.measures = sample.input(ModelInput.MEASURE);
        this.residuals = sample.values();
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

    /** Tells whether a day has no measure, and neither has the week before it. */
    static boolean isDeepInAGap(double[] measures, int day) {
        int t = day;
        while (t >= 0 && t >= day - WEEK && !(measures[t] > 0)) {
            t--;
        }
        return t < day - WEEK;
    }

    /** Works out days {@code from} to {@code to - 1}. */
    void advance(int from, int to) {
        double[] daily = regressors[0];
        double[] weekly = regressors[1];
        double[] monthly = regressors[2];
        for (int t = from; t < to; t++) {
            if (t == 0) {
                daily[t] = Math.log(before);
            } else {
                boolean measured = measures[t - 1] > 0;
                double x = measured ? measures[t - 1] : standIn(t - 1);
                daily[t] = measured || isDeepInAGap(measures, t - 1) ? Elementary.log(x) : fitted[t - 1];
                sums[MONTH + t] = sums[MONTH + t - 1] + x;
            }
            weekly[t] = Elementary.log(sumBefore(t, WEEK) * (1.0 / WEEK));
            monthly[t] = Elementary.log(sumBefore(t, MONTH) * (1.0 / MONTH));
            fitted[t] = coefficients[0]
                    + coefficients[1] * daily[t]
                    + coefficients[2] * weekly[t]
                    + coefficients[3] * monthly[t];
        }
    }

    private double sumBefore(int day, int days) {
        return sums[MONTH + day] - sums[MONTH + day - days];
    }

    private double standIn(int day) {
        double expected = lift * Elementary.exp(fitted[day]);
        if (!isDeepInAGap(measures, day)) {
            return expected;
        }
        return following ? expected / 2 + ofResidual(day) : before;
    }

    private double ofResidual(int day) {
        return lift / scale * residuals[day] * residuals[day] / 2;
    }

    /**
     * Carries the derivatives by each fitted value back through the days without a measure, and adds those by the
     * residuals. Returns what they add to the derivative by ln(scale).
     */
    double backwards(double[] byFitted, double[] byResidual) {
        double byLogScale = 0;
        for (int t = measures.length - 1; t >= 0; t--) {
            if (measures[t] > 0) {
                continue;
            }
            double x = standIn(t);
            double byLog = coefficients[1] * byFitted[t + 1];
            for (int later = t + 1; later <= Math.min(t + MONTH, measures.length); later++) {
                double weekly = later <= t + WEEK ? coefficients[2] / sumBefore(later, WEEK) : 0;
                byLog += byFitted[later] * x * (weekly + coefficients[3] / sumBefore(later, MONTH));
            }
            double share = isDeepInAGap(measures, t) ? ofResidual(t) / x : 0;
            byFitted[t] += byLog * (1 - share);
            byLogScale -= byLog * share;
            byResidual[t] += share == 0 ? 0 : 2 * byLog * share / residuals[t];
        }
        return byLogScale;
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
