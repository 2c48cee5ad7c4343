package org.quantail.volatility.gas;

import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.math.Elementary;

/** The recursion, in terms of u + 1 = −z·f′(z)/f(z). It starts from ln σ₁² = omega + beta1·ln s². */
final class ScoreRecursion implements Recursion {
    private final double omega;
    private final double alpha;
    private final double gamma;
    private final double beta;
    private final Sample residuals;
    private final Innovation law;
    private final double[] logVariances;
    private final double[] inverseSigmas;
    private final double[] slopes;
    private double meanSquare;
    private double[] terms = {};

    ScoreRecursion(Values parameters, Sample residuals, Innovation law) {
        this.omega = parameters.get("omega");
        this.alpha = parameters.get("alpha1");
        this.gamma = parameters.get("gamma1");
        this.beta = parameters.get("beta1");
        this.residuals = residuals;
        this.law = law;
        this.logVariances = residuals.scratch(residuals.size() + 1);
        this.inverseSigmas = residuals.scratch(logVariances.length);
        this.slopes = residuals.scratch(residuals.size());
    }

    /** Returns what u + 1 is multiplied by. */
    private double weight(double residual) {
        return alpha - gamma * Math.copySign(1, residual);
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
            if (t == 0) {
                meanSquare = residuals.meanSquare();
                logVariances[0] = intercept(0) + beta * Math.log(meanSquare);
            } else {
                double z = e[t - 1] * inverseSigmas[t - 1];
                slopes[t - 1] = law.slope(z);
                logVariances[t] =
                        intercept(t) - alpha + beta * logVariances[t - 1] - weight(e[t - 1]) * z * slopes[t - 1];
            }
            inverseSigmas[t] = Elementary.exp2(-Elementary.LOG2_E / 2 * logVariances[t]);
        }
        for (int t = from; t < to; t++) {
            variances[t] = 1 / (inverseSigmas[t] * inverseSigmas[t]);
        }
    }

    @Override
    public boolean differentiate(double[] variances, double[] byVariance, double[] byResidual, Gradient gradient) {
        double[] e = residuals.values();
        double[] bySlope = residuals.scratch(e.length);
        double byOmega = 0;
        double byAlpha = 0;
        double byGamma = 0;
        double byBeta = 0;
        // The total derivative with respect to the next day's ln σ².
        double later = byVariance[e.length] * variances[e.length];
        for (int t = e.length - 1; t >= 0; t--) {
            double z = e[t] * inverseSigmas[t];
            double size = -z * slopes[t];
            double impact = -weight(z) * (slopes[t] + z * law.curvature(z));
            byVariance[t + 1] = later;
            byOmega += later;
            byAlpha += later * (size - 1);
            byGamma -= later * Math.copySign(1, z) * size;
            byBeta += later * logVariances[t];
            bySlope[t] = -later * weight(z) * z;
            byResidual[t] += later * impact * inverseSigmas[t];
            later = byVariance[t] * variances[t] + (beta - impact * z / 2) * later;
        }
        byVariance[0] = later;
        double throughStartUp = 2 * later * beta / (meanSquare * e.length);
        for (int t = 0; t < e.length; t++) {
            byResidual[t] += throughStartUp * e[t];
        }
        gradient.add("omega", byOmega + later);
        gradient.add("alpha1", byAlpha);
        gradient.add("gamma1", byGamma);
        gradient.add("beta1", byBeta + later * Math.log(meanSquare));
        gradient.addThrough(other -> weightedSlopes(other, bySlope), 1);
        return true;
    }

    private double weightedSlopes(Innovation other, double[] weights) {
        double[] e = residuals.values();
        double sum = 0;
        for (int t = 0; t < e.length; t++) {
            sum += weights[t] * other.slope(e[t] * inverseSigmas[t]);
        }
        return sum;
    }
}
