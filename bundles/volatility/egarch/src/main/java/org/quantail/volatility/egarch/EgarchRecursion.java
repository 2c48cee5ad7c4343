package org.quantail.volatility.egarch;

import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.numerics.Elementary;
import org.quantail.numerics.Lags;
import org.quantail.numerics.Moments;
import org.quantail.numerics.Polynomials;

/** EGARCH's recursion. Before the sample, σ² is the estimation sample's mean of ε², and the shock terms are 0. */
final class EgarchRecursion implements Recursion {
    // 1/σ is 2 to the power of this times ln σ².
    private static final double TO_INVERSE = -Elementary.LOG2_E / 2;

    private final double omega;
    private final double[] alpha;
    private final double[] gamma;
    private final double[] beta;
    private final double meanAbsolute;
    private final Sample residuals;
    private final double[] logs;
    private final double[] inverseSigmas;
    private final double[] z;
    private double meanSquare;
    private double startUp;

    EgarchRecursion(Values parameters, int p, int q, Sample residuals, double meanAbsolute) {
        this.omega = parameters.get("omega");
        this.alpha = parameters.lags("alpha", p);
        this.gamma = parameters.lags("gamma", p);
        this.beta = parameters.lags("beta", q);
        this.meanAbsolute = meanAbsolute;
        this.residuals = residuals;
        this.logs = new double[residuals.size() + 1];
        this.inverseSigmas = new double[logs.length];
        this.z = new double[logs.length];
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        if (from == 0) {
            meanSquare = residuals.meanSquare();
            startUp = Math.log(meanSquare);
        }
        double[] e = residuals.values();
        // Each day waits for the last one's exponential, so all that can be is worked out beside that chain.
        double lastLog = from == 0 ? startUp : logs[from - 1];
        double lastInverse = from == 0 ? 0 : inverseSigmas[from - 1];
        double firstBeta = beta.length == 0 ? 0 : beta[0];
        boolean firstOrder = alpha.length == 1 && beta.length <= 1;
        for (int t = from; t < to; t++) {
            double known = firstOrder ? omega : omega + olderTerms(t);
            double impact = 0;
            if (t > 0) {
                z[t - 1] = e[t - 1] * lastInverse;
                known -= alpha[0] * meanAbsolute;
                impact = alpha[0] * Math.abs(e[t - 1]) + gamma[0] * e[t - 1];
            }
            known += firstBeta * lastLog;
            lastLog = known + impact * lastInverse;
            lastInverse = Elementary.exp2(TO_INVERSE * known + TO_INVERSE * impact * lastInverse);
            logs[t] = lastLog;
            inverseSigmas[t] = lastInverse;
            variances[t] = 1 / (lastInverse * lastInverse);
        }
    }

    /** Returns the terms of every lag but the first. */
    private double olderTerms(int t) {
        double sum = 0;
        for (int j = 1; j < beta.length; j++) {
            sum += beta[j] * (t > j ? logs[t - 1 - j] : startUp);
        }
        for (int i = 1; i < Math.min(alpha.length, t); i++) {
            sum += alpha[i] * (Math.abs(z[t - 1 - i]) - meanAbsolute) + gamma[i] * z[t - 1 - i];
        }
        return sum;
    }

    /** Replaces the derivatives with respect to each variance by the total ones with respect to its logarithm. */
    private void backwards(double[] variances, double[] slopes, double[] byResidual) {
        int days = residuals.size();
        double firstBeta = beta.length == 0 ? 0 : beta[0];
        boolean firstOrder = alpha.length == 1 && beta.length <= 1;
        double later = slopes[days] * variances[days];
        slopes[days] = later;
        for (int t = days - 1; t >= 0; t--) {
            double sign = z[t] == 0 ? 0 : Math.copySign(1, z[t]);
            double own = slopes[t] * variances[t];
            double byZ = 0;
            if (!firstOrder) {
                for (int i = 1; i < Math.min(alpha.length, days - t); i++) {
                    byZ += slopes[t + 1 + i] * (alpha[i] * sign + gamma[i]);
                }
                for (int j = 1; j < Math.min(beta.length, days - t); j++) {
                    own += beta[j] * slopes[t + 1 + j];
                }
                own -= 0.5 * byZ * z[t];
            }
            double impact = alpha[0] * sign + gamma[0];
            byResidual[t] += (byZ + later * impact) * inverseSigmas[t];
            later = own + (firstBeta - 0.5 * impact * z[t]) * later;
            slopes[t] = later;
        }
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        int days = residuals.size();
        backwards(variances, slopes, byResidual);
        double total = Polynomials.sum(slopes);
        double byMeanAbsolute = 0;
        for (int i = 0; i < alpha.length; i++) {
            double byLevel = total - Lags.startUpSlope(slopes, i + 1);
            double bySize = 0;
            double bySign = 0;
            for (int t = i + 1; t <= days; t++) {
                bySize += slopes[t] * Math.abs(z[t - 1 - i]);
                bySign += slopes[t] * z[t - 1 - i];
            }
            gradient.add("alpha" + (i + 1), bySize - meanAbsolute * byLevel);
            gradient.add("gamma" + (i + 1), bySign);
            byMeanAbsolute -= alpha[i] * byLevel;
        }
        double byStartUp = 0;
        for (int j = 0; j < beta.length; j++) {
            gradient.add("beta" + (j + 1), Lags.weightSlope(slopes, logs, j + 1, startUp));
            byStartUp += beta[j] * Lags.startUpSlope(slopes, j + 1);
        }
        double throughStartUp = 2 * byStartUp / (meanSquare * days);
        double[] e = residuals.values();
        for (int t = 0; t < days; t++) {
            byResidual[t] += throughStartUp * e[t];
        }
        gradient.add("omega", total);
        gradient.addThrough(Moments::meanAbsolute, byMeanAbsolute);
        return true;
    }
}
