package org.quantail.volatility.fgarch;

import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.math.Elementary;

/** The recursion in σ<sup>λ</sup>. Before the sample σ is s, and the shock term is its mean over z = ε/s, as in APARCH. */
final class FamilyRecursion implements Recursion {
    // At |gamma| = 1 the true derivative is 0 or infinite. That of a point just inside says which way to go.
    private static final double JUST_INSIDE = 1e-6;
    private static final double ROUNDED_WITHIN = 0.05;

    private final double omega;
    private final double alpha;
    private final double beta;
    private final double shift;
    private final double lambda;
    private final double delta;
    private final double rounding;
    private final Side falls;
    private final Side rises;
    private final Sample residuals;
    private final double[] powers;
    private final double[] logSigmas;
    private final double[] inverseSigmas;
    private double meanSquare;
    private double[] terms = {};
    private double meanImpact;

    /** The factor (1 ∓ gamma)<sup>δ</sup> on the shocks to one side of the shift, and its derivatives. */
    private record Side(double factor, double byGamma, double byDelta) {
        static Side of(int sign, double gamma, double delta) {
            double base = 1 - sign * gamma;
            double factor = Math.pow(base, delta);
            return new Side(
                    factor,
                    -sign * delta * Math.pow(Math.max(base, JUST_INSIDE), delta - 1),
                    factor == 0 ? 0 : factor * Math.log(base));
        }
    }

    /** If {@code rounded}, a cusp of g(z)<sup>δ</sup> is rounded off. */
    FamilyRecursion(Values parameters, Sample residuals, boolean rounded) {
        this.omega = parameters.get("omega");
        this.alpha = parameters.get("alpha1");
        this.beta = parameters.get("beta1");
        this.shift = parameters.get("shift");
        this.lambda = parameters.get("lambda");
        this.delta = parameters.get("delta");
        this.falls = Side.of(-1, parameters.get("gamma1"), delta);
        this.rises = Side.of(1, parameters.get("gamma1"), delta);
        this.rounding = rounded && delta < 1 ? 2 * (1 - delta) : 0;
        this.residuals = residuals;
        this.powers = residuals.scratch(residuals.size() + 1);
        this.logSigmas = residuals.scratch(powers.length);
        this.inverseSigmas = residuals.scratch(powers.length);
    }

    /** Returns g(z)<sup>δ</sup>. */
    private double impact(double z) {
        double distance = Math.abs(z - shift);
        double impact = (z < shift ? falls : rises).factor() * Elementary.pow(distance, delta);
        return isRounded(distance) ? impact * Elementary.pow(taper(distance), rounding) : impact;
    }

    private boolean isRounded(double distance) {
        return rounding > 0 && distance < ROUNDED_WITHIN;
    }

    /** Rises from 0 at the cusp, and levels off at 1. To the power 2 − 2δ, it makes the power at the cusp 2 − δ. */
    private static double taper(double distance) {
        return distance / ROUNDED_WITHIN * (2 - distance / ROUNDED_WITHIN);
    }

    @Override
    public boolean addToIntercept(double[] dailyTerms) {
        terms = dailyTerms;
        return true;
    }

    private double intercept(int day) {
        return terms.length == 0 ? omega : omega + terms[day];
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        double[] e = residuals.values();
        for (int t = from; t < to; t++) {
            powers[t] = t == 0
                    ? startUp()
                    : intercept(t) + (alpha * impact(e[t - 1] * inverseSigmas[t - 1]) + beta) * powers[t - 1];
            logSigmas[t] = Elementary.log(powers[t]) * (1 / lambda);
            inverseSigmas[t] = Elementary.exp(-logSigmas[t]);
            variances[t] = 1 / (inverseSigmas[t] * inverseSigmas[t]);
        }
    }

    private double startUp() {
        meanSquare = residuals.meanSquare();
        double inverse = 1 / Math.sqrt(meanSquare);
        double sum = 0;
        for (int t = 0; t < residuals.estimationSize(); t++) {
            sum += impact(residuals.values()[t] * inverse);
        }
        meanImpact = sum / residuals.estimationSize();
        return intercept(0) + (alpha * meanImpact + beta) * Math.pow(meanSquare, lambda / 2);
    }

    /** Collects the derivatives with respect to the parameters of g(z)<sup>δ</sup>. */
    private final class ImpactSlopes {
        double byGamma;
        double byShift;
        double byDelta;
        double impact;

        /** Adds those of one shock, notes its impact, and returns the derivative with respect to z. */
        double add(double z, double byImpact) {
            double distance = z - shift;
            if (distance == 0) {
                impact = 0;
                return 0;
            }
            Side side = distance < 0 ? falls : rises;
            double log = Elementary.log(Math.abs(distance));
            double size = Elementary.exp(delta * log);
            double elasticity = delta;
            if (isRounded(Math.abs(distance))) {
                double logTaper = Elementary.log(taper(Math.abs(distance)));
                size *= Elementary.exp(rounding * logTaper);
                log -= 2 * logTaper;
                elasticity += rounding * (2 - 2 * ROUNDED_WITHIN / (2 * ROUNDED_WITHIN - Math.abs(distance)));
            }
            impact = side.factor() * size;
            byGamma += byImpact * size * side.byGamma();
            byDelta += byImpact * (size * side.byDelta() + impact * log);
            double byZ = byImpact * (impact * elasticity / distance);
            byShift -= byZ;
            return byZ;
        }
    }

    @Override
    public boolean differentiate(double[] variances, double[] byVariance, double[] byResidual, Gradient gradient) {
        double[] e = residuals.values();
        int days = e.length;
        ImpactSlopes slopes = new ImpactSlopes();
        double byOmega = 0;
        double byAlpha = 0;
        double byBeta = 0;
        double byLambda = 0;
        // The total derivative with respect to the next day's σ^λ.
        double later = 0;
        for (int t = days; t >= 0; t--) {
            double byLogSigma = 2 * byVariance[t] * variances[t];
            if (t < days) {
                double z = e[t] * inverseSigmas[t];
                double byZ = slopes.add(z, later * alpha * powers[t]);
                byResidual[t] += byZ * inverseSigmas[t];
                byLogSigma -= byZ * z;
                byAlpha += later * powers[t] * slopes.impact;
                byBeta += later * powers[t];
            }
            byLambda -= byLogSigma * logSigmas[t];
            later = later * (alpha * slopes.impact + beta) + byLogSigma * (1 / (lambda * powers[t]));
            byVariance[t] = later;
            byOmega += later;
        }
        double byFirstFactor = later * Math.pow(meanSquare, lambda / 2);
        double byLogStartUp = later * (powers[0] - intercept(0));
        throughStartUp(slopes, byFirstFactor * alpha / days, lambda * byLogStartUp, byResidual);
        gradient.add("omega", byOmega);
        gradient.add("alpha1", byAlpha + byFirstFactor * meanImpact);
        gradient.add("beta1", byBeta + byFirstFactor);
        gradient.add("gamma1", slopes.byGamma);
        gradient.add("shift", slopes.byShift);
        gradient.add("lambda", byLambda / lambda + byLogStartUp * Math.log(meanSquare) / 2);
        gradient.add("delta", slopes.byDelta);
        return true;
    }

    /** Every residual is in the first day's shock term, by itself and through s. */
    private void throughStartUp(ImpactSlopes slopes, double byEachImpact, double byLogS, double[] byResidual) {
        double[] e = residuals.values();
        double inverse = 1 / Math.sqrt(meanSquare);
        double total = byLogS;
        for (int t = 0; t < e.length; t++) {
            double byZ = slopes.add(e[t] * inverse, byEachImpact);
            byResidual[t] += byZ * inverse;
            total -= byZ * e[t] * inverse;
        }
        double throughS = total / (meanSquare * e.length);
        for (int t = 0; t < e.length; t++) {
            byResidual[t] += throughS * e[t];
        }
    }
}
