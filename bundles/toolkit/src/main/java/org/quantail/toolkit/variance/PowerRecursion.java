package org.quantail.toolkit.variance;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.toolkit.filters.LaggedTerm;
import org.quantail.toolkit.filters.LinearFilter;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.math.Elementary;

/**
 * σ<sub>t</sub><sup>δ</sup> = omega + Σ w<sub>i</sub>·|ε<sub>t−i</sub>|<sup>δ</sup> + Σ beta<sub>j</sub>·σ<sub>t−j</sub><sup>δ</sup>,
 * where the model gives each lag one weight w for a fall and another for a rise. Before the sample, each shock term is its
 * mean over the estimation sample, and σ² is that of ε².
 */
public final class PowerRecursion implements Recursion {
    private final double delta;
    private final BiConsumer<Slopes, Gradient> chain;
    private final LinearFilter filter;
    private final Sample residuals;
    private final double[] logSizes;
    private final Half falls;
    private final Half rises;
    private final double[] powers;
    private final double[] logPowers;
    private double meanSquare;
    private double startUp;

    /** The derivatives of the log-likelihood with respect to each coefficient, the others held. */
    public record Slopes(
            double byOmega, double[] byFallWeight, double[] byRiseWeight, double[] byBeta, double byDelta) {}

    /** The shocks of one sign: |ε|^δ on their days, and 0 on the others. */
    private final class Half {
        final double[] terms = residuals.scratch(residuals.size());
        final double[] weights;
        double mean;

        Half(double[] weights) {
            this.weights = weights.clone();
        }

        void add(int from, int to) {
            if (from == 0) {
                mean = DoubleArrays.sum(terms, residuals.estimationSize()) / residuals.estimationSize();
            }
            for (int i = 0; i < weights.length; i++) {
                LaggedTerm.add(powers, weights[i], terms, i + 1, mean, from, to);
            }
        }

        double[] byWeight(double[] slopes) {
            double[] byWeight = new double[weights.length];
            Arrays.setAll(byWeight, i -> LaggedTerm.weightSlope(slopes, terms, i + 1, mean));
            return byWeight;
        }

        double[] byTerm(double[] slopes) {
            double[] byTerm = residuals.scratch(terms.length);
            for (int i = 0; i < weights.length; i++) {
                LaggedTerm.addInputSlopes(slopes, weights[i], i + 1, byTerm, terms.length);
            }
            return byTerm;
        }
    }

    /** Binds the coefficients to residuals. {@code chain} adds the derivatives of the model's own parameters. */
    public PowerRecursion(
            double omega,
            double[] fallWeights,
            double[] riseWeights,
            double[] beta,
            double delta,
            Sample residuals,
            BiConsumer<Slopes, Gradient> chain) {
        this.delta = delta;
        this.chain = chain;
        this.filter = new LinearFilter(omega, beta);
        this.residuals = residuals;
        this.logSizes = residuals.scratch(residuals.size());
        this.powers = residuals.scratch(residuals.size() + 1);
        this.logPowers = residuals.scratch(powers.length);
        this.falls = new Half(fallWeights);
        this.rises = new Half(riseWeights);
    }

    @Override
    public boolean addToIntercept(double[] terms) {
        filter.addToIntercept(terms);
        return true;
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        int known = to - 1;
        if (from == 0) {
            meanSquare = residuals.meanSquare();
            startUp = Math.pow(meanSquare, delta / 2);
            known = Math.max(known, residuals.estimationSize());
        }
        double[] values = residuals.values();
        for (int t = Math.max(0, from - 1); t < known; t++) {
            logSizes[t] = Elementary.log(Math.abs(values[t]));
        }
        for (int t = Math.max(0, from - 1); t < known; t++) {
            double term = Elementary.exp2(Elementary.LOG2_E * delta * logSizes[t]);
            double signed = Math.copySign(term, values[t]);
            falls.terms[t] = (term - signed) / 2;
            rises.terms[t] = (term + signed) / 2;
        }
        Arrays.fill(powers, from, to, 0);
        falls.add(from, to);
        rises.add(from, to);
        filter.advance(powers, startUp, from, to);
        double exponent = Elementary.LOG2_E * 2 / delta;
        for (int t = from; t < to; t++) {
            logPowers[t] = Elementary.log(powers[t]);
        }
        for (int t = from; t < to; t++) {
            variances[t] = Elementary.exp2(exponent * logPowers[t]);
        }
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        double byDelta = 0;
        double exponent = 2 / delta;
        for (int t = 0; t < slopes.length; t++) {
            double byLogPower = slopes[t] * variances[t] * exponent;
            byDelta -= byLogPower * logPowers[t];
            slopes[t] = byLogPower / powers[t];
        }
        byDelta /= delta;
        LinearFilter.Slopes own = filter.differentiate(powers, startUp, slopes);
        double[] byFall = falls.byTerm(slopes);
        double[] byRise = rises.byTerm(slopes);

        double[] values = residuals.values();
        double byLogStartUp = own.byStartUp() * startUp;
        double throughStartUp = byLogStartUp * delta / (meanSquare * values.length);
        for (int t = 0; t < values.length; t++) {
            if (values[t] != 0) {
                double byLogTerm = byFall[t] * falls.terms[t] + byRise[t] * rises.terms[t];
                byDelta += byLogTerm * logSizes[t];
                byResidual[t] += byLogTerm * delta / values[t] + throughStartUp * values[t];
            }
        }
        byDelta += byLogStartUp * Math.log(meanSquare) / 2;
        chain.accept(
                new Slopes(own.byOmega(), falls.byWeight(slopes), rises.byWeight(slopes), own.byBeta(), byDelta),
                gradient);
        return true;
    }
}
