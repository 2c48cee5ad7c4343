package org.quantail.engine.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.engine.compose.Extension;
import org.quantail.engine.optimise.Region;
import org.quantail.engine.optimise.Vectors;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * Converts among three views of a model's parameters.
 *
 * <ul>
 *   <li>Natural values are in the units of the returns.
 *   <li>Standard values describe the returns divided by their standard deviation.
 *   <li>Coordinates are what the search moves: the standard value, or its reciprocal, of each estimated parameter.
 * </ul>
 *
 * The search never sees the units of the returns, so they cannot change its answer.
 */
final class ParameterSpace {
    private static final double OPEN_END = 1e-8;

    private final ModelSpec spec;
    private final double scale;
    private final List<Parameter> parameters;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Double> known;
    private final Optional<InputException> obstacle;
    private final int[] estimated;
    private final double[] sizes;
    private final int[] fixedWithUnits;
    private final int[] targeted;
    private final int[] following;
    private final int meanCount;
    private final double[] given;
    private final List<Constraint> constraints;
    private final Region region;

    /** A place to search from. A usual one is near where the first search began. */
    record Rival(double[] x, boolean usual) {}

    ParameterSpace(ModelSpec spec, Sample returns) {
        this.spec = spec;
        this.scale = standardDeviation(returns);
        this.parameters = spec.parameters();
        for (Parameter parameter : parameters) {
            if (indices.put(parameter.name(), indices.size()) != null) {
                throw new InputException("two parts of the model have a parameter named " + parameter.name()
                        + ", so they cannot be combined.");
            }
        }
        FirstStages before = FirstStages.of(spec, parameters, returns);
        this.known = before.known();
        this.obstacle = before.obstacle();
        this.estimated = where(spec::searches);
        this.meanCount = spec.mean().parameters().size();
        this.sizes = Arrays.stream(estimated)
                .mapToDouble(i -> (i < meanCount ? spec.mean() : spec.volatility()) instanceof Extension<?> extension
                        ? extension.size(parameters.get(i).name(), returns)
                        : 1)
                .toArray();
        this.fixedWithUnits =
                where(p -> known.containsKey(p.name()) && !p.scaling().equals(Scaling.NONE));
        this.targeted = where(spec::isTargeted);
        this.following = IntStream.concat(Arrays.stream(fixedWithUnits), Arrays.stream(targeted))
                .toArray();
        this.given = parameters.stream()
                .mapToDouble(parameter -> given(parameter, returns))
                .toArray();
        this.constraints = Restrictions.of(spec);
        this.region = buildRegion();
    }

    /** Refuses a sample whose inputs allow no estimate. */
    void requireInputs() {
        if (obstacle.isPresent()) {
            throw obstacle.orElseThrow();
        }
    }

    private double given(Parameter parameter, Sample returns) {
        Double fixed = known.get(parameter.name());
        return fixed != null
                ? fixed
                : parameter
                        .estimator()
                        .map(rule -> rule.applyAsDouble(
                                Vectors.times(1 / scale, Arrays.copyOf(returns.values(), returns.estimationSize()))))
                        .orElse(parameter.start());
    }

    private static double standardDeviation(Sample returns) {
        double[] centred = DoubleArrays.centred(Arrays.copyOf(returns.values(), returns.estimationSize()));
        double variance = DoubleArrays.dot(centred, centred) / Math.max(1, centred.length - 1);
        if (!(variance > 1e-20 * returns.meanSquare() && Double.isFinite(variance))) {
            throw new InputException("the returns do not vary, so no model can be estimated on them.");
        }
        return Math.sqrt(variance);
    }

    private int[] where(Predicate<Parameter> condition) {
        return IntStream.range(0, parameters.size())
                .filter(i -> condition.test(parameters.get(i)))
                .toArray();
    }

    private Region buildRegion() {
        double[] lower = new double[size()];
        double[] upper = new double[size()];
        for (int i = 0; i < size(); i++) {
            double one = coordinate(i, lowest(parameter(i).searchedRange()));
            double other = coordinate(i, highest(parameter(i).searchedRange()));
            lower[i] = Math.min(one, other);
            upper[i] = Math.max(one, other);
        }
        List<ToDoubleFunction<double[]>> margins = new ArrayList<>();
        constraints.forEach(constraint -> margins.add(x -> constraint.margin().applyAsDouble(standard(x))));
        return new Region(lower, upper, margins);
    }

    private static double lowest(Range range) {
        return range.includesLower() ? range.lower() : range.lower() + OPEN_END;
    }

    private static double highest(Range range) {
        return range.includesUpper() ? range.upper() : range.upper() - OPEN_END;
    }

    private double coordinate(int index, double standard) {
        return parameter(index).isSearchedAsReciprocal() ? 1 / standard : standard * sizes[index];
    }

    boolean isOfMean(int coordinate) {
        return coordinate < estimated.length && estimated[coordinate] < meanCount;
    }

    int size() {
        return estimated.length;
    }

    double scale() {
        return scale;
    }

    Region region() {
        return region;
    }

    Parameter parameter(int coordinate) {
        return parameters.get(estimated[coordinate]);
    }

    ParameterVector zeros() {
        return new ParameterVector(indices, new double[parameters.size()]);
    }

    ParameterVector standard(double[] x) {
        double[] values = given.clone();
        for (int i = 0; i < x.length; i++) {
            Range range = parameter(i).range();
            values[estimated[i]] = Math.max(
                    range.lower(),
                    Math.min(range.upper(), parameter(i).isSearchedAsReciprocal() ? 1 / x[i] : x[i] / sizes[i]));
        }
        ParameterVector vector = new ParameterVector(indices, values);
        for (int index : fixedWithUnits) {
            values[index] = parameters.get(index).scaling().apply(given[index], 1 / scale, vector);
        }
        for (int index : targeted) {
            values[index] = spec.volatility()
                    .interceptFor(1, vector, spec.distribution().innovation(vector))
                    .orElse(Double.NaN);
        }
        return vector;
    }

    /** Returns every parameter's natural value, in the model's order. */
    Map<String, Double> natural(double[] x) {
        ParameterVector standard = standard(x);
        Map<String, Double> natural = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            double value = parameter.scaling().apply(standard.get(parameter.name()), scale, standard);
            natural.put(parameter.name(), known.getOrDefault(parameter.name(), value));
        }
        return Collections.unmodifiableMap(natural);
    }

    /** Returns the point of the region nearest to some natural values. */
    Optional<double[]> coordinates(Values natural) {
        return point(parameter -> parameter.scaling().apply(natural.get(parameter.name()), 1 / scale, natural));
    }

    /** Returns a point with other standard values, unless there are none, or they would move one that is not searched for. */
    Optional<double[]> replaced(double[] x, Map<String, Double> others) {
        ParameterVector current = standard(x);
        ToDoubleFunction<Parameter> value = each -> others.getOrDefault(each.name(), current.get(each.name()));
        boolean possible = !others.isEmpty()
                && parameters.stream()
                        .allMatch(each -> spec.searches(each) || value.applyAsDouble(each) == current.get(each.name()));
        return possible ? point(value) : Optional.empty();
    }

    private Optional<double[]> point(ToDoubleFunction<Parameter> standard) {
        return region.nearest(unchecked(standard));
    }

    private double[] unchecked(ToDoubleFunction<Parameter> standard) {
        double[] x = new double[size()];
        Arrays.setAll(x, i -> coordinate(i, standard.applyAsDouble(parameter(i))));
        return x;
    }

    /** Turns derivatives with respect to standard values into those with respect to coordinates. */
    double[] chain(double[] x, ParameterVector byStandard) {
        double[] gradient = new double[size()];
        for (int i = 0; i < gradient.length; i++) {
            double stretch = parameter(i).isSearchedAsReciprocal() ? -1 / (x[i] * x[i]) : 1 / sizes[i];
            gradient[i] = byStandard.numbers()[estimated[i]] * stretch;
            if (following.length > 0) {
                // A targeted intercept follows the others. So may a value fixed in the user's units: APARCH's omega,
                // with delta.
                double[] drift = region.derivative(point -> standard(point).numbers(), x, i);
                for (int index : following) {
                    gradient[i] += byStandard.numbers()[index] * drift[index];
                }
            }
        }
        return gradient;
    }

    /** Returns the model's own start, then the others that its parts offer. */
    List<double[]> starts() {
        double[] plain = unchecked(Parameter::start);
        ParameterVector standard = standard(plain);
        for (Parameter parameter : parameters) {
            Double value = spec.fixed().get(parameter.name());
            if (value != null && !parameter.range().contains(standard.get(parameter.name()))) {
                throw new InputException(
                        parameter.name() + " is fixed at " + value + ", but must be " + parameter.range() + ".");
            }
        }
        Restrictions.requirePossible(spec, standard);
        List<double[]> starts = new ArrayList<>();
        region.nearest(plain).ifPresent(starts::add);
        for (Estimable part : spec.parts()) {
            for (Map<String, Double> other : part.otherStarts()) {
                // A start that is integrated by design would only lead to a simpler model, as FIGARCH's leads to GARCH.
                Optional.of(unchecked(parameter -> other.getOrDefault(parameter.name(), parameter.start())))
                        .filter(x -> Restrictions.allowPersistence(spec, standard(x)))
                        .flatMap(region::nearest)
                        .filter(x -> starts.stream().noneMatch(known -> Arrays.equals(known, x)))
                        .ifPresent(starts::add);
            }
        }
        if (starts.isEmpty()) {
            throw new InputException("no parameters, with those that are fixed, meet the condition that "
                    + String.join("; ", tight(plain)) + ".");
        }
        return starts;
    }

    /** Returns a point with each part moved in turn to each of its other starts, and to its usual one. */
    List<Rival> rivals(double[] x) {
        ParameterVector current = standard(x);
        List<Rival> rivals = new ArrayList<>();
        for (Estimable part : spec.parts()) {
            List<Map<String, Double>> starts = new ArrayList<>(part.otherStarts());
            if (!starts.isEmpty()) {
                Set<String> moved = starts.get(0).keySet();
                starts.add(part.parameters().stream()
                        .filter(parameter -> moved.contains(parameter.name()))
                        .collect(Collectors.toMap(Parameter::name, Parameter::start)));
            }
            for (int i = 0; i < starts.size(); i++) {
                Map<String, Double> start = starts.get(i);
                boolean usual = i == starts.size() - 1;
                point(parameter -> start.getOrDefault(parameter.name(), current.get(parameter.name())))
                        .filter(rival -> Vectors.distance(rival, x) > 1e-10)
                        .ifPresent(rival -> rivals.add(new Rival(rival, usual)));
            }
        }
        return rivals;
    }

    /** Returns the conditions that hold with nothing to spare at a point, or do not hold. */
    List<String> tight(double[] x) {
        return constraints.stream()
                .filter(constraint -> !(constraint.margin().applyAsDouble(standard(x)) > 1e-9))
                .map(Constraint::description)
                .distinct()
                .toList();
    }
}
