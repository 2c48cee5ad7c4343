package org.quantail.volatility.realgarch;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.math.Elementary;

/**
 * Realized GARCH's recursion, from σ₁² = the estimation sample's mean of ε². On a day without a measure, ln x is what that
 * day's return leads the model to expect.
 */
final class RealGarchRecursion implements Recursion {
    // A measure grows as z², so its logarithm as 2·ln|z|. The parabola imitates that where there are data. Followed
    // beyond them, one fat-tailed shock on a path would multiply the volatility by thousands.
    private static final double LARGEST_ON_PARABOLA = 5;
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private final double omega;
    private final double alpha;
    private final double beta;
    private final double level;
    private final double slope;
    private final double tau1;
    private final double tau2;
    private final double sigmaU;
    private final Sample residuals;
    private final double[] measures;
    private final double[] logMeasures;
    private final double[] logVariances;
    private final double[] inverseSigmas;
    private double[] terms = {};
    private double meanSquare;

    RealGarchRecursion(Values parameters, Sample residuals) {
        this.omega = parameters.get("omega");
        this.alpha = parameters.get("alpha1");
        this.beta = parameters.get("beta1");
        this.level = parameters.get("level");
        this.slope = parameters.get("slope");
        this.tau1 = parameters.get("tau1");
        this.tau2 = parameters.get("tau2");
        this.sigmaU = parameters.get("sigma_u");
        this.residuals = residuals;
        this.measures = residuals.input(ModelInput.MEASURE);
        this.logMeasures = residuals.scratch(residuals.size());
        this.logVariances = residuals.scratch(residuals.size() + 1);
        this.inverseSigmas = residuals.scratch(logVariances.length);
    }

    @Override
    public boolean addToIntercept(double[] dailyTerms) {
        terms = dailyTerms;
        return true;
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        if (from == 0) {
            meanSquare = residuals.meanSquare();
            logVariances[0] = Math.log(meanSquare);
        }
        int first = Math.max(1, from);
        double last = logVariances[first - 1];
        for (int t = first; t < to; t++) {
            double logMeasure = isMeasured(t - 1) ? Elementary.log(measures[t - 1]) : standIn(t - 1);
            logMeasures[t - 1] = logMeasure;
            last = (terms.length == 0 ? omega : omega + terms[t]) + alpha * logMeasure + beta * last;
            logVariances[t] = last;
        }
        for (int t = from; t < to; t++) {
            inverseSigmas[t] = Elementary.exp(-0.5 * logVariances[t]);
            variances[t] = 1 / (inverseSigmas[t] * inverseSigmas[t]);
        }
    }

    private boolean isMeasured(int day) {
        return measures[day] > 0;
    }

    private double expected(int day, double z) {
        return level + slope * logVariances[day] + tau1 * z + tau2 * (z * z - 1);
    }

    private double standIn(int day) {
        double z = residuals.values()[day] * Elementary.exp(-0.5 * logVariances[day]);
        double limited = limited(z);
        return expected(day, limited) + (z == limited ? 0 : 2 * Math.log(z / limited));
    }

    private static double limited(double z) {
        return Math.max(-LARGEST_ON_PARABOLA, Math.min(LARGEST_ON_PARABOLA, z));
    }

    @Override
    public IntConsumer inputSampler(double[] variances, RandomGenerator random) {
        DoubleSupplier normal = Innovations.normal().sampler(random);
        return day -> measures[day] = Elementary.exp(standIn(day) + sigmaU * normal.getAsDouble());
    }

    @Override
    public Optional<double[]> inputLogDensities(double[] variances) {
        double[] e = residuals.values();
        double[] logDensities = residuals.scratch(e.length);
        double constant = -LOG_ROOT_TWO_PI - Math.log(sigmaU);
        double precision = 1 / (sigmaU * sigmaU);
        for (int t = 0; t < e.length; t++) {
            double u = logMeasures[t] - expected(t, e[t] * inverseSigmas[t]);
            logDensities[t] = isMeasured(t) ? constant - 0.5 * precision * u * u : 0;
        }
        return Optional.of(logDensities);
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        double[] e = residuals.values();
        double precision = 1 / (sigmaU * sigmaU);
        double byOmega = 0;
        double byAlpha = 0;
        double byBeta = 0;
        double byLevel = 0;
        double bySlope = 0;
        double byTau1 = 0;
        double byTau2 = 0;
        double byLogSigmaU = 0;
        // The total derivative by the next day's ln σ².
        double later = slopes[e.length] * variances[e.length];
        for (int t = e.length - 1; t >= 0; t--) {
            slopes[t + 1] = later;
            byOmega += later;
            byAlpha += later * logMeasures[t];
            byBeta += later * logVariances[t];
            double z = e[t] * inverseSigmas[t];
            double onParabola = z;
            // The expected ln x enters the measure's likelihood, or else the next day's variance.
            double byExpected;
            if (isMeasured(t)) {
                double u = logMeasures[t] - expected(t, z);
                byExpected = precision * u;
                byLogSigmaU += byExpected * u - 1;
            } else {
                onParabola = limited(z);
                byExpected = later * alpha;
            }
            double byZ = byExpected * (z == onParabola ? tau1 + 2 * tau2 * z : 2 / z);
            byLevel += byExpected;
            bySlope += byExpected * logVariances[t];
            byTau1 += byExpected * onParabola;
            byTau2 += byExpected * (onParabola * onParabola - 1);
            byResidual[t] += byZ * inverseSigmas[t];
            later = slopes[t] * variances[t] + byExpected * slope - 0.5 * byZ * z + beta * later;
        }
        slopes[0] = 0;
        double throughStartUp = 2 * later / (meanSquare * e.length);
        for (int t = 0; t < e.length; t++) {
            byResidual[t] += throughStartUp * e[t];
        }
        gradient.add("omega", byOmega);
        gradient.add("alpha1", byAlpha);
        gradient.add("beta1", byBeta);
        gradient.add("level", byLevel);
        gradient.add("slope", bySlope);
        gradient.add("tau1", byTau1);
        gradient.add("tau2", byTau2);
        gradient.add("sigma_u", byLogSigmaU / sigmaU);
        return true;
    }
}
