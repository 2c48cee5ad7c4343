package org.quantail.volatility.msgarch;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.HiddenVolatility;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Regimes;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.math.Elementary;
import org.quantail.toolkit.math.LogSum;

/** Hamilton's (1989) filter of the regime, over the two variance recursions. Every probability is that of the first regime. */
final class SwitchingFilter implements VolatilityFilter {
    private static final double COLLAPSE = 1e-4;
    private static final double SMALL = 1e-50;

    private final Switching model;
    private final Sample residuals;
    private final Innovation law;
    private final int days;
    private final Branch first;
    private final Branch second;
    private final double[] predicted;
    private final double[] filtered;
    // A day's density is the exponential of its level, times its rest. Apart, neither can underflow.
    private final double[] levels;
    private final double[] rests;

    /** One regime's variances, and the shocks that they imply. */
    private final class Branch {
        final Recursion recursion;
        final double[] variances = residuals.scratch(days + 1);
        final double[] inverseSigmas = residuals.scratch(days);
        final double[] z = residuals.scratch(days);
        // The logarithm of the law's density at z, until it is weighed.
        final double[] densities = residuals.scratch(days);

        Branch(Regime regime) {
            recursion = regime.recursion(residuals);
            recursion.advance(variances, 0, days + 1);
            for (int t = 0; t < days; t++) {
                inverseSigmas[t] = 1 / Math.sqrt(variances[t]);
            }
            double[] e = residuals.values();
            for (int t = 0; t < days; t++) {
                z[t] = e[t] * inverseSigmas[t];
                densities[t] = law.logDensity(z[t]);
            }
        }

        /** Adds the derivatives of this regime's log densities, each with a weight. */
        void differentiate(double[] weights, double[] byResidual, Gradient gradient) {
            double[] byVariance = residuals.scratch(days + 1);
            for (int t = 0; t < days; t++) {
                double slope = law.slope(z[t]);
                double pull = weights[t] * inverseSigmas[t];
                byResidual[t] += pull * slope;
                byVariance[t] = -0.5 * (1 + slope * z[t]) * pull * inverseSigmas[t];
            }
            recursion.differentiate(variances, byVariance, byResidual, gradient);
        }

        double weightedLogDensities(Innovation other, double[] weights) {
            double sum = 0;
            for (int t = 0; t < days; t++) {
                sum += weights[t] * other.logDensity(z[t]);
            }
            return sum;
        }
    }

    SwitchingFilter(Switching model, Sample residuals, Innovation law) {
        this.model = model;
        this.residuals = residuals;
        this.law = law;
        this.days = residuals.size();
        this.first = new Branch(model.first());
        this.second = new Branch(model.second());
        this.predicted = residuals.scratch(days + 1);
        this.filtered = residuals.scratch(days);
        this.levels = residuals.scratch(days);
        this.rests = residuals.scratch(days);
        weigh();
        forwards();
    }

    /** Writes each day's level, and what is left of each regime's density. */
    private void weigh() {
        double[] ones = first.densities;
        double[] twos = second.densities;
        for (int t = 0; t < days; t++) {
            double lead = ones[t] - twos[t];
            double lesser = Elementary.exp(-Math.abs(lead));
            // Which regime leads cannot be predicted, so arithmetic is much faster than a branch.
            double firstLeads = 0.5 + Math.copySign(0.5, lead);
            double secondLeads = 1 - firstLeads;
            levels[t] = firstLeads * ones[t] + secondLeads * twos[t];
            ones[t] = (firstLeads + secondLeads * lesser) * first.inverseSigmas[t];
            twos[t] = (secondLeads + firstLeads * lesser) * second.inverseSigmas[t];
        }
    }

    /** The probabilities are carried times a common factor, so that no day waits for the division of the day before. */
    private void forwards() {
        double firstStay = model.first().stay();
        double secondStay = model.second().stay();
        double[] ones = first.densities;
        double[] twos = second.densities;
        double inFirst = model.stationary();
        double inSecond = 1 - inFirst;
        double inverseTotal = 1;
        predicted[0] = inFirst;
        for (int t = 0; t < days; t++) {
            double one = inFirst * ones[t];
            double two = inSecond * twos[t];
            double total = one + two;
            rests[t] = total * inverseTotal;
            inverseTotal = 1 / total;
            inFirst = firstStay * one + (1 - secondStay) * two;
            inSecond = (1 - firstStay) * one + secondStay * two;
            filtered[t] = one * inverseTotal;
            predicted[t + 1] = inFirst * inverseTotal;
            if (!(total > SMALL && total < 1 / SMALL)) {
                inFirst *= inverseTotal;
                inSecond *= inverseTotal;
                inverseTotal = 1;
            }
        }
    }

    @Override
    public double[] logDensities() {
        double[] logDensities = Elementary.logs(rests);
        for (int t = 0; t < days; t++) {
            logDensities[t] += levels[t];
        }
        return logDensities;
    }

    @Override
    public double logLikelihood() {
        LogSum sum = new LogSum();
        for (double rest : rests) {
            sum.add(rest);
        }
        return sum.value() + DoubleArrays.sum(levels);
    }

    /**
     * Writes each day's probability given all days, and returns the log-likelihood's derivative with respect to each predicted
     * one. The first is also the derivative with respect to the regime's log density (Kim 1994).
     */
    double[] smooth(double[] smoothed) {
        double[] byPredicted = residuals.scratch(days + 1);
        double memory = model.memory();
        double later = 0;
        for (int t = days - 1; t >= 0; t--) {
            double spread = memory * filtered[t] * (1 - filtered[t]);
            double inverse = 1 / (predicted[t] * (1 - predicted[t]));
            smoothed[t] = filtered[t] + spread * later;
            later = (filtered[t] - predicted[t]) * inverse + spread * inverse * later;
            byPredicted[t] = later;
        }
        return byPredicted;
    }

    @Override
    public boolean differentiate(double[] byResidual, Gradient gradient) {
        double[] inFirst = residuals.scratch(days);
        double[] inSecond = residuals.scratch(days);
        double[] byPredicted = smooth(inFirst);
        for (int t = 0; t < days; t++) {
            inSecond[t] = 1 - inFirst[t];
        }
        // The stationary probability is the one that predicts itself.
        double byStart = byPredicted[0] / (1 - model.memory());
        double byFirstStay = byStart * predicted[0] + DoubleArrays.dot(byPredicted, 1, filtered, 0, days);
        gradient.add("stay_1", byFirstStay);
        gradient.add("stay_2", byFirstStay - byStart - (DoubleArrays.sum(byPredicted) - byPredicted[0]));
        first.differentiate(inFirst, byResidual, gradient);
        second.differentiate(inSecond, byResidual, gradient);
        gradient.addThrough(
                other -> first.weightedLogDensities(other, inFirst) + second.weightedLogDensities(other, inSecond), 1);
        return true;
    }

    /** A regime with no variance has a likelihood without limit, if some residuals are 0. */
    @Override
    public List<String> warnings() {
        double one = residuals.withValues(first.variances).mean();
        double two = residuals.withValues(second.variances).mean();
        return Math.min(one, two) < COLLAPSE * residuals.meanSquare()
                ? List.of(
                        "one regime has all but no variance, and only marks a few days whose returns equal the mean. That"
                                + " inflates the log-likelihood, so do not compare it with another model's. Check for stale prices.")
                : List.of();
    }

    @Override
    public Mixture predict(int day) {
        return new Mixture(predicted[day], first.variances[day], second.variances[day], law);
    }

    @Override
    public Supplier<double[]> paths(int day, int length, DoubleSupplier shocks, RandomGenerator random) {
        return () -> {
            double[] path = new double[length];
            Mixture today = predict(day);
            for (int t = 0; t < length; t++) {
                double inFirst = random.nextDouble() < today.probability() ? 1 : 0;
                path[t] = Math.sqrt(today.varianceAt(inFirst)) * shocks.getAsDouble();
                today = model.next(today, path[t], inFirst);
            }
            return path;
        };
    }

    @Override
    public Optional<double[]> expectedVariances(int day, int length) {
        return Optional.of(new Moments(model).expected(predict(day), length));
    }

    @Override
    public Optional<HiddenVolatility> hidden() {
        return Optional.of(new Inference(model, this, filtered).volatility());
    }

    @Override
    public Optional<Regimes> regimes() {
        return Optional.of(new Inference(model, this, filtered));
    }
}
