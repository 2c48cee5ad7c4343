package org.quantail.numerics;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;

/**
 * APARCH's recursion in σ<sup>δ</sup>. A shock term is (1 + gamma)<sup>δ</sup>·|ε|<sup>δ</sup> after a fall and (1 −
 * gamma)<sup>δ</sup>·|ε|<sup>δ</sup> after a rise, so one power of each residual serves every lag.
 */
public final class PowerGarchRecursion implements Recursion {
    // At |gamma| = 1 the true derivative is 0 or infinite. That of a point just inside says which way to go.
    static final double JUST_INSIDE = 1e-6;

    private final double[] alpha;
    private final double[] gamma;
    private final double delta;
    private final boolean estimatesDelta;
    private final LinearFilter filter;
    private final Sample residuals;
    private final double[] logSizes;
    private final Half falls;
    private final Half rises;
    private final double[] powers;
    private final double[] logPowers;
    private double meanSquare;
    private double startUp;

    /** The shocks of one sign: |ε|^δ on their days, and 0 on the others. */
    private final class Half {
        final double sign;
        final double[] terms = residuals.scratch(residuals.size());
        final double[] weights = new double[alpha.length];
        double mean;

        Half(double sign) {
            this.sign = sign;
            Arrays.setAll(weights, i -> alpha[i] * Math.pow(base(i), delta));
        }

        double base(int lagIndex) {
            return 1 - sign * gamma[lagIndex];
        }

        void add(int from, int to) {
            if (from == 0) {
                mean = Series.sum(terms, residuals.estimationSize()) / residuals.estimationSize();
            }
            for (int i = 0; i < weights.length; i++) {
                Lags.add(powers, weights[i], terms, i + 1, mean, from, to);
            }
        }

        /** Adds the derivatives through the weights, and returns those with respect to each term. */
        double[] differentiate(double[] slopes, Gradient gradient) {
            double[] byTerm = residuals.scratch(terms.length);
            for (int i = 0; i < weights.length; i++) {
                double byWeight = Lags.weightSlope(slopes, terms, i + 1, mean);
                double inside = Math.max(base(i), JUST_INSIDE);
                gradient.add("alpha" + (i + 1), byWeight * Math.pow(base(i), delta));
                gradient.add("gamma" + (i + 1), -sign * byWeight * alpha[i] * delta * Math.pow(inside, delta - 1));
                addToDelta(gradient, weights[i] == 0 ? 0 : byWeight * weights[i] * Math.log(base(i)));
                Lags.addInputSlopes(slopes, weights[i], i + 1, byTerm, terms.length);
            }
            return byTerm;
        }
    }

    /** Binds omega and the alphas, gammas and betas to residuals. {@code delta} is given if it is not a parameter. */
    public PowerGarchRecursion(Values parameters, int p, int q, OptionalDouble delta, Sample residuals) {
        this.alpha = parameters.lags("alpha", p);
        this.gamma = parameters.lags("gamma", p);
        this.delta = delta.orElseGet(() -> parameters.get("delta"));
        this.estimatesDelta = delta.isEmpty();
        this.filter = new LinearFilter(parameters.get("omega"), parameters.lags("beta", q));
        this.residuals = residuals;
        this.logSizes = residuals.scratch(residuals.size());
        this.powers = residuals.scratch(residuals.size() + 1);
        this.logPowers = residuals.scratch(powers.length);
        this.falls = new Half(-1);
        this.rises = new Half(1);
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
        double[] byFall = falls.differentiate(slopes, gradient);
        double[] byRise = rises.differentiate(slopes, gradient);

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
        gradient.add("omega", own.byOmega());
        gradient.addLags("beta", own.byBeta());
        addToDelta(gradient, byDelta + byLogStartUp * Math.log(meanSquare) / 2);
        return true;
    }

    private void addToDelta(Gradient gradient, double derivative) {
        if (estimatesDelta) {
            gradient.add("delta", derivative);
        }
    }
}
