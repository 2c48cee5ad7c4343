package org.quantail.volatility.egarch;

import java.util.Arrays;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.numerics.Lags;
import org.quantail.numerics.Moments;
import org.quantail.numerics.Polynomials;

/** EGARCH's recursion. Before the sample, σ² is the estimation sample's mean of ε², and the shock terms are 0. */
final class EgarchRecursion implements Recursion {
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
        for (int t = from; t < to; t++) {
            if (t > 0) {
                z[t - 1] = e[t - 1] * inverseSigmas[t - 1];
            }
            double log = omega;
            for (int j = 0; j < beta.length; j++) {
                log += beta[j] * (t > j ? logs[t - 1 - j] : startUp);
            }
            for (int i = 0; i < Math.min(alpha.length, t); i++) {
                log += alpha[i] * (Math.abs(z[t - 1 - i]) - meanAbsolute) + gamma[i] * z[t - 1 - i];
            }
            logs[t] = log;
            inverseSigmas[t] = Math.exp(-log / 2);
            variances[t] = 1 / (inverseSigmas[t] * inverseSigmas[t]);
        }
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        int days = residuals.size();
        for (int t = days; t >= 0; t--) {
            double byZ = 0;
            for (int i = 0; i < Math.min(alpha.length, days - t); i++) {
                byZ += slopes[t + 1 + i] * (alpha[i] * Math.signum(z[t]) + gamma[i]);
            }
            double byLog = slopes[t] * variances[t] - byZ * z[t] / 2;
            for (int j = 0; j < Math.min(beta.length, days - t); j++) {
                byLog += beta[j] * slopes[t + 1 + j];
            }
            slopes[t] = byLog;
            if (t < days) {
                byResidual[t] += byZ * inverseSigmas[t];
            }
        }
        double total = Polynomials.sum(slopes);
        double[] sizes = new double[z.length];
        Arrays.setAll(sizes, t -> Math.abs(z[t]) - meanAbsolute);
        double byMeanAbsolute = 0;
        for (int i = 0; i < alpha.length; i++) {
            byMeanAbsolute -= alpha[i] * (total - Lags.startUpSlope(slopes, i + 1));
        }
        double byStartUp = 0;
        for (int j = 0; j < beta.length; j++) {
            gradient.add("beta" + (j + 1), Lags.weightSlope(slopes, logs, j + 1, startUp));
            byStartUp += beta[j] * Lags.startUpSlope(slopes, j + 1);
        }
        double throughStartUp = 2 * byStartUp / (meanSquare * days);
        for (int t = 0; t < days; t++) {
            byResidual[t] += throughStartUp * residuals.values()[t];
        }
        gradient.add("omega", total);
        gradient.addLags("alpha", Polynomials.laggedDots(slopes, sizes, alpha.length, 1));
        gradient.addLags("gamma", Polynomials.laggedDots(slopes, z, gamma.length, 1));
        gradient.addThrough(Moments::meanAbsolute, byMeanAbsolute);
        return true;
    }
}
