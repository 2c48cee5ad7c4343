package org.quantail.toolkit.filters;

import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;

/** The conditional mean of ARMA. */
record ArmaRecursion(double mu, double[] ar, double[] ma, double[] returns) implements Recursion {
    @Override
    public void advance(double[] means, int from, int to) {
        for (int t = from; t < to; t++) {
            double mean = mu;
            for (int i = 0; i < Math.min(ar.length, t); i++) {
                mean += ar[i] * (returns[t - 1 - i] - mu);
            }
            for (int j = 0; j < Math.min(ma.length, t); j++) {
                mean += ma[j] * (returns[t - 1 - j] - means[t - 1 - j]);
            }
            means[t] = mean;
        }
    }

    @Override
    public boolean differentiate(double[] means, double[] byMean, double[] byReturn, Gradient gradient) {
        double byMu = 0;
        double[] byAr = new double[ar.length];
        double[] byMa = new double[ma.length];
        for (int t = returns.length; t >= 0; t--) {
            double slope = byMean[t];
            byMu += slope;
            for (int i = 0; i < Math.min(ar.length, t); i++) {
                byAr[i] += slope * (returns[t - 1 - i] - mu);
                byMu -= slope * ar[i];
                byReturn[t - 1 - i] += slope * ar[i];
            }
            for (int j = 0; j < Math.min(ma.length, t); j++) {
                byMa[j] += slope * (returns[t - 1 - j] - means[t - 1 - j]);
                byMean[t - 1 - j] -= slope * ma[j];
                byReturn[t - 1 - j] += slope * ma[j];
            }
        }
        gradient.add("mu", byMu);
        gradient.addLags("ar", byAr);
        gradient.addLags("ma", byMa);
        return true;
    }
}
