package org.quantail.volatility.gjr;

import java.util.Arrays;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.LaggedTerm;
import org.quantail.toolkit.filters.LinearFilter;
import org.quantail.toolkit.laws.PartialMoments;
import org.quantail.toolkit.math.DoubleArrays;

/** GJR's recursion. Before the sample, each of the two shock terms is its own mean over the estimation sample. */
final class GjrRecursion implements Recursion {
    private final double[] alpha;
    private final double[] gamma;
    private final LinearFilter filter;
    private final Sample residuals;
    private final Innovation innovation;
    private final double[] squares;
    private final double[] falls;
    private double meanSquare;
    private double meanFall;

    GjrRecursion(Values parameters, int p, int q, Sample residuals, Innovation innovation) {
        this.alpha = parameters.lags("alpha", p);
        this.gamma = parameters.lags("gamma", p);
        this.filter = new LinearFilter(parameters.get("omega"), parameters.lags("beta", q));
        this.residuals = residuals;
        this.innovation = innovation;
        this.squares = residuals.scratch(residuals.size());
        this.falls = residuals.scratch(residuals.size());
    }

    @Override
    public boolean addToIntercept(double[] terms) {
        filter.addToIntercept(terms);
        return true;
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        double[] e = residuals.values();
        int known = Math.max(to - 1, from == 0 ? residuals.estimationSize() : 0);
        for (int t = Math.max(0, from - 1); t < known; t++) {
            squares[t] = e[t] * e[t];
            falls[t] = e[t] * (e[t] - Math.abs(e[t])) / 2;
        }
        if (from == 0) {
            meanSquare = residuals.meanSquare();
            meanFall = DoubleArrays.sum(falls, residuals.estimationSize()) / residuals.estimationSize();
        }
        finish(variances, from, to);
    }

    private void finish(double[] variances, int from, int to) {
        Arrays.fill(variances, from, to, 0);
        for (int i = 0; i < alpha.length; i++) {
            LaggedTerm.add(variances, alpha[i], squares, i + 1, meanSquare, from, to);
            LaggedTerm.add(variances, gamma[i], falls, i + 1, meanFall, from, to);
        }
        filter.advance(variances, meanSquare, from, to);
    }

    @Override
    public boolean expect(double[] variances, int from, int to) {
        double shareOfFalls = PartialMoments.below(innovation, 2);
        for (int t = from; t < to; t++) {
            squares[t - 1] = variances[t - 1];
            falls[t - 1] = shareOfFalls * variances[t - 1];
            finish(variances, t, t + 1);
        }
        return true;
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        LinearFilter.Slopes own = filter.differentiate(variances, meanSquare, slopes);
        double[] e = residuals.values();
        double[] bySquare = residuals.scratch(e.length);
        double[] byFall = residuals.scratch(e.length);
        for (int i = 0; i < alpha.length; i++) {
            gradient.add("alpha" + (i + 1), LaggedTerm.weightSlope(slopes, squares, i + 1, meanSquare));
            gradient.add("gamma" + (i + 1), LaggedTerm.weightSlope(slopes, falls, i + 1, meanFall));
            LaggedTerm.addInputSlopes(slopes, alpha[i], i + 1, bySquare, e.length);
            LaggedTerm.addInputSlopes(slopes, gamma[i], i + 1, byFall, e.length);
        }
        double throughStartUp = own.byStartUp() / e.length;
        for (int t = 0; t < e.length; t++) {
            byResidual[t] += 2 * e[t] * (bySquare[t] + throughStartUp) + (e[t] - Math.abs(e[t])) * byFall[t];
        }
        gradient.add("omega", own.byOmega());
        gradient.addLags("beta", own.byBeta());
        return true;
    }
}
