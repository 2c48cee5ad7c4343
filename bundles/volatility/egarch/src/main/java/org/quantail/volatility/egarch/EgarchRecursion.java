package org.quantail.volatility.egarch;

import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.LaggedTerm;
import org.quantail.toolkit.laws.PartialMoments;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.math.Elementary;

/** EGARCH's recursion. Before the sample, σ² is the estimation sample's mean of ε², and the shock terms are 0. */
final class EgarchRecursion implements Recursion {
    // 1/σ is 2 to the power of this times ln σ².
    private static final double TO_EXPONENT = -Elementary.LOG2_E / 2;

    private final double omega;
    private final double[] alpha;
    private final double[] gamma;
    private final double[] beta;
    private final double firstBeta;
    private final boolean firstOrder;
    private final double meanAbsolute;
    private final Sample residuals;
    private final double[] exponents;
    private final double[] inverseSigmas;
    private double meanSquare;
    private double startUp;
    private double[] terms = {};

    EgarchRecursion(Values parameters, int p, int q, Sample residuals, double meanAbsolute) {
        this.omega = parameters.get("omega");
        this.alpha = parameters.lags("alpha", p);
        this.gamma = parameters.lags("gamma", p);
        this.beta = parameters.lags("beta", q);
        this.firstBeta = q == 0 ? 0 : beta[0];
        this.firstOrder = p == 1 && q <= 1;
        this.meanAbsolute = meanAbsolute;
        this.residuals = residuals;
        this.exponents = residuals.scratch(residuals.size() + 1);
        this.inverseSigmas = residuals.scratch(exponents.length);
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
            startUp = TO_EXPONENT * Math.log(meanSquare);
            exponents[0] = TO_EXPONENT * omega + firstBeta * startUp + otherTerms(0);
        }
        double[] e = residuals.values();
        double level = TO_EXPONENT * (omega - alpha[0] * meanAbsolute);
        double bySize = TO_EXPONENT * alpha[0];
        double bySign = TO_EXPONENT * gamma[0];
        // Each day waits for the last one's exponential, so all that can be is worked out beside that chain.
        int first = Math.max(1, from);
        double last = exponents[first - 1];
        boolean plain = firstOrder && terms.length == 0;
        for (int t = first; t < to; t++) {
            inverseSigmas[t - 1] = Elementary.exp2(last);
            double known = (plain ? level : level + otherTerms(t)) + firstBeta * last;
            last = Elementary.plusExp2(known, bySize * Math.abs(e[t - 1]) + bySign * e[t - 1], last);
            exponents[t] = last;
        }
        inverseSigmas[Math.max(first, to) - 1] = Elementary.exp2(last);
        for (int t = from; t < to; t++) {
            variances[t] = 1 / (inverseSigmas[t] * inverseSigmas[t]);
        }
    }

    private double shock(int t) {
        return residuals.values()[t] * inverseSigmas[t];
    }

    /** Returns what any regressors, and every lag but the first, add to the exponent. */
    private double otherTerms(int t) {
        double sum = terms.length == 0 ? 0 : TO_EXPONENT * terms[t];
        for (int j = 1; j < beta.length; j++) {
            sum += beta[j] * (t > j ? exponents[t - 1 - j] : startUp);
        }
        for (int i = 1; i < Math.min(alpha.length, t); i++) {
            double z = shock(t - 1 - i);
            sum += TO_EXPONENT * (alpha[i] * (Math.abs(z) - meanAbsolute) + gamma[i] * z);
        }
        return sum;
    }

    /**
     * Replaces the derivatives with respect to each variance by the total ones with respect to its logarithm, and sums
     * those times each lag's |z| and z.
     */
    private void backwards(double[] variances, double[] slopes, double[] byResidual, double[] bySize, double[] bySign) {
        int days = residuals.size();
        double[] e = residuals.values();
        double firstAlpha = alpha[0];
        double firstGamma = gamma[0];
        double byFirstSize = 0;
        double byFirstSign = 0;
        double later = slopes[days] * variances[days];
        slopes[days] = later;
        for (int t = days - 1; t >= 0; t--) {
            double z = e[t] * inverseSigmas[t];
            double sign = z == 0 ? 0 : Math.copySign(1, z);
            double own = slopes[t] * variances[t];
            if (!firstOrder) {
                double byZ = 0;
                for (int i = 1; i < Math.min(alpha.length, days - t); i++) {
                    byZ += slopes[t + 1 + i] * (alpha[i] * sign + gamma[i]);
                    bySize[i] += slopes[t + 1 + i] * Math.abs(z);
                    bySign[i] += slopes[t + 1 + i] * z;
                }
                for (int j = 1; j < Math.min(beta.length, days - t); j++) {
                    own += beta[j] * slopes[t + 1 + j];
                }
                own -= 0.5 * byZ * z;
                byResidual[t] += byZ * inverseSigmas[t];
            }
            double impact = firstAlpha * sign + firstGamma;
            byResidual[t] += later * impact * inverseSigmas[t];
            byFirstSize += later * Math.abs(z);
            byFirstSign += later * z;
            later = own + (firstBeta - 0.5 * impact * z) * later;
            slopes[t] = later;
        }
        bySize[0] = byFirstSize;
        bySign[0] = byFirstSign;
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        int days = residuals.size();
        double[] bySize = new double[alpha.length];
        double[] bySign = new double[alpha.length];
        backwards(variances, slopes, byResidual, bySize, bySign);
        double total = DoubleArrays.sum(slopes);
        double byMeanAbsolute = 0;
        for (int i = 0; i < alpha.length; i++) {
            double byLevel = total - LaggedTerm.startUpSlope(slopes, i + 1);
            gradient.add("alpha" + (i + 1), bySize[i] - meanAbsolute * byLevel);
            byMeanAbsolute -= alpha[i] * byLevel;
        }
        gradient.addLags("gamma", bySign);
        double byStartUp = 0;
        for (int j = 0; j < beta.length; j++) {
            gradient.add("beta" + (j + 1), LaggedTerm.weightSlope(slopes, exponents, j + 1, startUp) / TO_EXPONENT);
            byStartUp += beta[j] * LaggedTerm.startUpSlope(slopes, j + 1);
        }
        double throughStartUp = 2 * byStartUp / (meanSquare * days);
        double[] e = residuals.values();
        for (int t = 0; t < days; t++) {
            byResidual[t] += throughStartUp * e[t];
        }
        gradient.add("omega", total);
        gradient.addThrough(PartialMoments::meanAbsolute, byMeanAbsolute);
        return true;
    }
}
