package org.quantail.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;

/**
 * What FIGARCH and its relatives share: λ(L) = 1 − φ(L)·(1 + amplitude·((1 − L)^d − 1))/β(L), with every λ at least 0.
 *
 * @param p the order of φ
 * @param q the order of β
 * @param lags where λ is cut
 * @param hyperbolic whether amplitude is a parameter, rather than 1
 */
public record FractionalGarch(int p, int q, int lags, boolean hyperbolic) {
    private static final String POSITIVE = "every weight of a past shock is at least 0";
    private static final int SEPARATE_WEIGHTS = 3;
    private static final int SMOOTH_FROM = 100;

    /** Returns the options "p", "q" and "lags". */
    public static List<Option> options() {
        return List.of(
                Option.integer("p", 1, Range.closed(0, 10), "lags of phi"),
                Option.integer("q", 1, Range.closed(0, 10), "lags of beta"),
                Polynomials.truncation());
    }

    /** Returns the form that arguments ask for. */
    public static FractionalGarch of(Arguments arguments, boolean hyperbolic) {
        return new FractionalGarch(
                arguments.integer("p"), arguments.integer("q"), arguments.integer("lags"), hyperbolic);
    }

    /** Returns omega, the phis, d, the betas, and perhaps amplitude. */
    public List<Parameter> parameters(Scaling omegaScaling) {
        Map<String, Double> start = start(0.2, 0.45, 0.1);
        List<Parameter> parameters = new ArrayList<>();
        start.forEach((name, value) -> parameters.add(
                switch (name) {
                    case "omega" -> Parameter.of(name, value, Range.above(0)).scaled(omegaScaling);
                    case "d" -> Parameter.of(name, value, Range.closed(0, 1));
                    case "amplitude" -> Parameter.of(name, value, Range.atLeast(0));
                    default -> Parameter.of(name, value, Range.ANY);
                }));
        return parameters;
    }

    /** Returns starts with little memory, near each end at which the model is GARCH, and where phi and beta nearly cancel. */
    List<Map<String, Double>> otherStarts() {
        return List.of(
                start(0, 0.15, 0.1),
                start(0.1, 0.95, 0.1),
                start(0.95, 0.03, 0.07),
                start(1, 0, 0.13),
                start(0.992, 0.08, 0.1),
                start(-0.8, 0.1, 0.11),
                start(-0.97, 0.06, 0.06));
    }

    /** Beta is chosen to give the first lag its weight, and omega to give a variance of 1. */
    private Map<String, Double> start(double phi, double d, double firstWeight) {
        double firstPhi = p == 0 || q == 0 ? 0 : phi;
        double beta = q == 0 ? 0 : d + firstPhi - firstWeight;
        Map<String, Double> start = new LinkedHashMap<>();
        start.put("omega", 0.0);
        IntStream.rangeClosed(1, p).forEach(lag -> start.put("phi" + lag, lag == 1 ? firstPhi : 0));
        start.put("d", d);
        IntStream.rangeClosed(1, q).forEach(lag -> start.put("beta" + lag, lag == 1 ? beta : 0));
        if (hyperbolic) {
            start.put("amplitude", 1.0);
        }
        start.put("omega", (1 - beta) * Math.max(0.02, 1 - Polynomials.sum(weights(Values.of(start), lags))));
        return start;
    }

    /** The first weights are where the conditions usually bind, so each has a smooth constraint of its own. */
    List<Constraint> constraints() {
        List<Constraint> constraints = new ArrayList<>(
                LagPolynomials.stable("the beta polynomial is stable", q, values -> values.lags("beta", q)));
        IntStream.rangeClosed(1, SEPARATE_WEIGHTS)
                .forEach(lag -> constraints.add(new Constraint(POSITIVE, values -> weights(values, lag)[lag] + 1e-12)));
        // Where the lowest weight passes from one lag to the next, or the next but one, each needs a constraint of its
        // own.
        IntStream.rangeClosed(1, SEPARATE_WEIGHTS)
                .forEach(first -> constraints.add(new Constraint(
                        POSITIVE,
                        values -> lowestWeight(
                                values, SEPARATE_WEIGHTS + first, Math.min(lags, SMOOTH_FROM), SEPARATE_WEIGHTS))));
        // Far out, neighbouring weights move as one, and constraints of their own would be parallel.
        if (lags > SMOOTH_FROM) {
            constraints.add(new Constraint(POSITIVE, values -> lowestWeight(values, SMOOTH_FROM + 1, lags, 1)));
        }
        return constraints;
    }

    private double lowestWeight(Values values, int firstLag, int lastLag, int stride) {
        double[] weights = weights(values, lastLag);
        int at = firstLag;
        double lowest = Double.POSITIVE_INFINITY;
        // From the far end, where it usually is, so that the branch is seldom taken.
        for (int k = lastLag - (lastLag - firstLag) % stride; k >= firstLag; k -= stride) {
            if (!(k * weights[k] > lowest)) {
                at = k;
                lowest = k * weights[k];
            }
        }
        if (stride == 1 && at > firstLag && at < lastLag) {
            // The foot of a parabola through three lags moves smoothly, where the lowest lag itself jumps.
            double before = (at - 1) * weights[at - 1] - lowest;
            double after = (at + 1) * weights[at + 1] - lowest;
            lowest -= before + after > 0 ? (after - before) * (after - before) / (8 * (before + after)) : 0;
        }
        // At d = 0 or 1 the weights die out, which is not the edge of the region.
        return lowest + 1e-7;
    }

    /** Returns λ₀ = 0 to λ<sub>count</sub>. */
    double[] weights(Values values, int count) {
        if (p == 1 && q == 1) {
            return firstOrderWeights(
                    values.get("phi1"), values.get("d"), values.get("beta1"), amplitude(values), count);
        }
        double[] weights = Polynomials.scaled(shaped(memory(values, count + 1), values), -1);
        weights[0] = 0;
        return weights;
    }

    /** The same in one pass. The constraints ask for the weights several times as often as the likelihood does. */
    private static double[] firstOrderWeights(double phi, double d, double beta, double amplitude, int count) {
        double[] weights = new double[count + 1];
        double memory = -amplitude * d;
        double weight = phi - memory - beta;
        weights[1] = weight;
        for (int k = 2; k <= count; k++) {
            double ratio = (k - 1 - d) / k;
            weight = beta * weight + memory * (phi - ratio);
            memory *= ratio;
            if (memory == 0 && Math.abs(weight) < Polynomials.NEGLIGIBLE) {
                break;
            }
            weights[k] = weight;
        }
        return weights;
    }

    /** Returns λ(1), the sum of all the weights, which is 1 in FIGARCH unless d is 0. */
    double totalWeight(Values values) {
        double memory = values.get("d") > 0 ? 1 - amplitude(values) : 1;
        return 1 - (1 - Polynomials.sum(values.lags("phi", p))) * memory * interceptPerOmega(values);
    }

    private double amplitude(Values values) {
        return hyperbolic ? values.get("amplitude") : 1;
    }

    private double[] memory(Values values, int length) {
        double[] memory = Polynomials.scaled(Polynomials.fractional(values.get("d"), length), amplitude(values));
        memory[0] = 1;
        return memory;
    }

    private double[] shaped(double[] series, Values values) {
        return Polynomials.over(Polynomials.times(series, values.lags("phi", p)), values.lags("beta", q));
    }

    double intercept(Values values) {
        return values.get("omega") * interceptPerOmega(values);
    }

    double interceptPerOmega(Values values) {
        return 1 / (1 - Polynomials.sum(values.lags("beta", q)));
    }

    /** Adds the derivatives with respect to the parameters, given those with respect to the intercept and each weight. */
    void differentiate(Values values, double[] weights, double byIntercept, double[] byWeight, Gradient gradient) {
        double[] phi = values.lags("phi", p);
        double[] memory = memory(values, byWeight.length);
        // The derivatives with respect to the terms of φ(L)·memory, with their signs changed.
        double[] byTerm = byWeight.clone();
        LinearFilter.backwards(byTerm, values.lags("beta", q));
        double byOmega = byIntercept * interceptPerOmega(values);
        double[] byBeta = Polynomials.laggedDots(byTerm, weights, q, 1);
        Arrays.setAll(
                byBeta, j -> byBeta[j] - (j + 1 < byTerm.length ? byTerm[j + 1] : 0) + byOmega * intercept(values));
        gradient.add("omega", byOmega);
        gradient.addLags("beta", byBeta);
        gradient.addLags("phi", Polynomials.laggedDots(byTerm, memory, p, 1));
        double[] slope = Polynomials.fractionalSlope(values.get("d"), byWeight.length);
        gradient.add("d", -amplitude(values) * Series.dot(byTerm, Polynomials.times(slope, phi)));
        if (hyperbolic) {
            double[] beyondOne = Polynomials.fractional(values.get("d"), byWeight.length);
            beyondOne[0] = 0;
            gradient.add("amplitude", -Series.dot(byTerm, Polynomials.times(beyondOne, phi)));
        }
    }
}
