package org.quantail.api.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.Range;

/**
 * A number that the engine estimates.
 *
 * <p>The engine estimates on returns divided by their standard deviation, so the start and the range are those for
 * returns of variance 1. {@link #scaled} says how to convert the estimate to the user's units.
 */
public final class Parameter {
    private final String name;
    private final double start;
    private final Range range;
    private final Range searched;
    private final Scaling scaling;
    private final boolean held;
    private final boolean reciprocal;
    private final @Nullable ToDoubleFunction<double[]> rule;
    private final @Nullable FirstStage firstStage;

    /** Estimates several parameters together, as a regression does, before the likelihood is maximised in the others. */
    @ConsumerType
    @FunctionalInterface
    public interface FirstStage {
        /**
         * Returns a value for each parameter of this stage. Everything here is in the user's units.
         *
         * @param returns the estimation sample, with the model's inputs
         * @param fixed the parameters that the user has fixed, of this stage or not
         * @throws org.quantail.api.InputException if the sample does not allow it
         */
        Map<String, Double> estimate(Sample returns, Map<String, Double> fixed);
    }

    private Parameter(
            String name,
            double start,
            Range range,
            Range searched,
            Scaling scaling,
            boolean held,
            boolean reciprocal,
            @Nullable ToDoubleFunction<double[]> rule,
            @Nullable FirstStage firstStage) {
        this.rule = rule;
        this.firstStage = firstStage;
        this.name = name;
        this.start = start;
        this.range = range;
        this.searched = searched;
        this.scaling = scaling;
        this.held = held;
        this.reciprocal = reciprocal;
    }

    /**
     * Returns a parameter that does not depend on the units of the returns.
     *
     * @param name what users see and {@code --fix}; unique within a mean, volatility and distribution together
     * @param start where the search begins
     * @param range where it may go
     */
    public static Parameter of(String name, double start, Range range) {
        if (!range.contains(start)) {
            throw new IllegalArgumentException("The start of " + name + " is " + start + ", but must be " + range);
        }
        return new Parameter(name, start, range, range, Scaling.NONE, false, false, null, null);
    }

    /** Returns numbered parameters, such as alpha1 and alpha2, whose starts share {@code total} equally. */
    public static List<Parameter> lags(String prefix, int count, double total, Range range) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(lag -> of(prefix + lag, total / count, range))
                .toList();
    }

    /** Returns this parameter with a rule for how it changes with the units of the returns. */
    public Parameter scaled(Scaling units) {
        return new Parameter(name, start, range, searched, units, held, reciprocal, rule, firstStage);
    }

    /** Returns this parameter kept at its start, unless the user fixes it at another value. */
    public Parameter held() {
        return new Parameter(name, start, range, searched, scaling, true, reciprocal, rule, firstStage);
    }

    /**
     * Returns this parameter searched for through 1/value. That suits degrees of freedom, in which the likelihood
     * flattens as they grow. The range must lie above zero.
     */
    public Parameter searchedAsReciprocal() {
        if (range.lower() <= 0) {
            throw new IllegalArgumentException("The range of " + name + " must stay away from 0 to be inverted");
        }
        return new Parameter(name, start, range, searched, scaling, held, true, rule, firstStage);
    }

    /** Returns this parameter estimated within a part of its range, where the data can tell. A user may fix it outside. */
    public Parameter searchedWithin(Range part) {
        if (!part.contains(start) || part.lower() < range.lower() || part.upper() > range.upper()) {
            throw new IllegalArgumentException("The search for " + name + " must hold its start, and stay " + range);
        }
        return new Parameter(name, start, range, part, scaling, held, reciprocal, rule, firstStage);
    }

    /**
     * Returns this parameter estimated by a rule of its own, and then held while the likelihood is maximised.
     *
     * @param estimator gives a value in the range, from the estimation sample's returns scaled to variance 1
     */
    public Parameter estimatedBy(ToDoubleFunction<double[]> estimator) {
        return new Parameter(name, start, range, searched, scaling, true, reciprocal, estimator, null);
    }

    /** Returns this parameter estimated in a first stage, and then held. Parameters that share one get one call of it. */
    public Parameter estimatedIn(FirstStage stage) {
        return new Parameter(name, start, range, searched, scaling, true, reciprocal, null, stage);
    }

    /** Returns the stage that estimates the parameter, if there is one before the likelihood. */
    public Optional<FirstStage> firstStage() {
        return Optional.ofNullable(firstStage);
    }

    /** Returns the rule that estimates the parameter, if the likelihood does not. */
    public Optional<ToDoubleFunction<double[]>> estimator() {
        return Optional.ofNullable(rule);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the starting value, for returns of variance 1. */
    public double start() {
        return start;
    }

    /** Returns the allowed values, for returns of variance 1. */
    public Range range() {
        return range;
    }

    /** Returns the part of the range in which it is estimated. */
    public Range searchedRange() {
        return searched;
    }

    /** Returns the rule for a change of units. */
    public Scaling scaling() {
        return scaling;
    }

    /** Tells whether the parameter is held while the likelihood is maximised. */
    public boolean isHeld() {
        return held;
    }

    /** Tells whether the search moves 1/value. */
    public boolean isSearchedAsReciprocal() {
        return reciprocal;
    }
}
