package org.quantail.volatility.cgarch;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;

/** The two components' recursion. Before the sample, ε², σ² and q are the estimation sample's mean of ε². */
final class ComponentRecursion implements Recursion {
    private final double omega;
    private final double alpha;
    private final double beta;
    private final double rho;
    private final double phi;
    private final Sample residuals;
    private final double[] levels;
    private double startUp;
    private double[] terms = {};

    ComponentRecursion(Values parameters, Sample residuals) {
        this.omega = parameters.get("omega");
        this.alpha = parameters.get("alpha1");
        this.beta = parameters.get("beta1");
        this.rho = parameters.get("rho");
        this.phi = parameters.get("phi");
        this.residuals = residuals;
        this.levels = residuals.scratch(residuals.size() + 1);
    }

    private double before(double[] series, int day) {
        return day == 0 ? startUp : series[day - 1];
    }

    private double squareBefore(int day) {
        return day == 0 ? startUp : residuals.values()[day - 1] * residuals.values()[day - 1];
    }

    private void step(double[] variances, int day, double square) {
        double level = before(levels, day);
        double variance = before(variances, day);
        levels[day] = omega + term(day) + rho * level + phi * (square - variance);
        variances[day] = levels[day] + alpha * (square - level) + beta * (variance - level);
    }

    @Override
    public boolean addToIntercept(double[] dailyTerms) {
        terms = dailyTerms;
        return true;
    }

    private double term(int day) {
        return terms.length == 0 ? 0 : terms[day];
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        if (from == 0) {
            startUp = residuals.meanSquare();
        }
        for (int t = from; t < to; t++) {
            step(variances, t, squareBefore(t));
        }
    }

    @Override
    public boolean expect(double[] variances, int from, int to) {
        for (int t = from; t < to; t++) {
            step(variances, t, variances[t - 1]);
        }
        return true;
    }

    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        double[] e = residuals.values();
        double[] byParameter = new double[5];
        double byEarlierVariance = 0;
        double byEarlierLevel = 0;
        double byEarlierSquare = 0;
        for (int t = e.length; t >= 0; t--) {
            double byVariance = slopes[t] + byEarlierVariance;
            double byLevel = byVariance + byEarlierLevel;
            double level = before(levels, t);
            slopes[t] = byLevel;
            byParameter[0] += byLevel;
            byParameter[1] += byVariance * (squareBefore(t) - level);
            byParameter[2] += byVariance * (before(variances, t) - level);
            byParameter[3] += byLevel * level;
            byParameter[4] += byLevel * (squareBefore(t) - before(variances, t));
            byEarlierVariance = beta * byVariance - phi * byLevel;
            byEarlierLevel = rho * byLevel - (alpha + beta) * byVariance;
            byEarlierSquare = alpha * byVariance + phi * byLevel;
            if (t > 0) {
                byResidual[t - 1] += 2 * e[t - 1] * byEarlierSquare;
            }
        }
        double throughStartUp = 2 * (byEarlierVariance + byEarlierLevel + byEarlierSquare) / e.length;
        for (int t = 0; t < e.length; t++) {
            byResidual[t] += throughStartUp * e[t];
        }
        Iterator<Double> next = Arrays.stream(byParameter).iterator();
        Stream.of("omega", "alpha1", "beta1", "rho", "phi").forEach(name -> gradient.add(name, next.next()));
        return true;
    }
}
