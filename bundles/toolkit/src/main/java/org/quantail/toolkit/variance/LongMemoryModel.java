package org.quantail.toolkit.variance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.ArchExpansion;
import org.quantail.toolkit.filters.LagPolynomials;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * The options, starts and constraints of a model with the parameters omega, phi1 to phiP, d and beta1 to betaQ, whose
 * weights λ must all be at least 0. The model gives those weights, and its recursion. There is no half-life.
 */
public abstract class LongMemoryModel extends RevertingModel {
    private static final String POSITIVE = "every weight of a past shock is at least 0";
    private static final int SEPARATE_WEIGHTS = 3;
    private static final int SMOOTH_FROM = 100;
    private static final List<Option> OPTIONS = List.of(
            Option.integer("p", 1, Range.closed(0, 10), "lags of phi"),
            Option.integer("q", 1, Range.closed(0, 10), "lags of beta"),
            LagPolynomials.truncation());

    private final int p;
    private final int q;

    /** Where λ is cut. */
    protected final int lags;

    /** Creates the model at order 1:1, cut at 1,000 lags. */
    protected LongMemoryModel() {
        this(Arguments.parse(OPTIONS, ""));
    }

    /** Creates the model from the values of its options. */
    protected LongMemoryModel(Arguments arguments) {
        this.p = arguments.integer("p");
        this.q = arguments.integer("q");
        this.lags = arguments.integer("lags");
    }

    /** Returns the intercept and weights. It may read only phi, d, beta and the {@link #memoryParameters}. */
    protected abstract ArchExpansion expansion(Values parameters);

    /** Returns phi1 to phiP. */
    protected final double[] phi(Values parameters) {
        // Constraints ask so often that building the name would show.
        return p == 1 ? new double[] {parameters.get("phi1")} : parameters.lags("phi", p);
    }

    /** Returns beta1 to betaQ. */
    protected final double[] beta(Values parameters) {
        return q == 1 ? new double[] {parameters.get("beta1")} : parameters.lags("beta", q);
    }

    /** Returns any further parameters of the weights. */
    protected List<Parameter> memoryParameters() {
        return List.of();
    }

    @Override
    public final List<Option> options() {
        return OPTIONS;
    }

    /** Returns omega, the phis, d, the betas and the {@link #memoryParameters}, in a list that may be added to. */
    protected final List<Parameter> parameters(Scaling omegaScaling) {
        Values start = Values.of(start(0.2, 0.45, 0.1));
        List<Parameter> parameters = new ArrayList<>();
        parameters.add(Parameter.of("omega", start.get("omega"), Range.above(0)).scaled(omegaScaling));
        IntStream.rangeClosed(1, p)
                .forEach(lag -> parameters.add(Parameter.of("phi" + lag, start.get("phi" + lag), Range.ANY)));
        parameters.add(Parameter.of("d", start.get("d"), Range.closed(0, 1)));
        IntStream.rangeClosed(1, q)
                .forEach(lag -> parameters.add(Parameter.of("beta" + lag, start.get("beta" + lag), Range.ANY)));
        parameters.addAll(memoryParameters());
        return parameters;
    }

    /** Returns starts with little memory, near each end at which the model is GARCH, and where phi and beta nearly cancel. */
    @Override
    public final List<Map<String, Double>> otherStarts() {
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
        memoryParameters().forEach(parameter -> start.put(parameter.name(), parameter.start()));
        start.put(
                "omega",
                (1 - beta)
                        * Math.max(
                                0.02,
                                1 - DoubleArrays.sum(expansion(Values.of(start)).weights(lags))));
        return start;
    }

    /** The first weights are where the conditions usually bind, so each has a smooth constraint of its own. */
    @Override
    public final List<Constraint> constraints() {
        List<Constraint> constraints = new ArrayList<>(
                LagPolynomials.stable("the beta polynomial is stable", q, values -> values.lags("beta", q)));
        IntStream.rangeClosed(1, SEPARATE_WEIGHTS)
                .forEach(lag -> constraints.add(
                        new Constraint(POSITIVE, values -> expansion(values).weights(lag)[lag] + 1e-12)));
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
        double[] weights = expansion(values).weights(lastLag);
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

    @Override
    protected final double interceptPerOmega(Values parameters) {
        return expansion(parameters).intercept(1);
    }

    @Override
    public final OptionalDouble halfLife(Values parameters, Innovation innovation) {
        return OptionalDouble.empty();
    }
}
