package org.quantail.tck.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;

/** Collects a plugin's derivatives, and compares them with central differences. */
public final class Derivatives implements Gradient {
    static final String CHECK = "derivatives agree with differences";

    private static final double STEP = 1e-6;
    private static final double TOLERANCE = 1e-4;

    private final Map<String, Double> claimed = new HashMap<>();
    private final List<String> staged = new ArrayList<>();

    /** A number computed from parameters and a series. */
    interface Target {
        double at(Values parameters, double[] input);
    }

    @Override
    public void add(String name, double derivative) {
        claimed.merge(name, derivative, Double::sum);
    }

    /** The checks use a distribution that has no parameters. */
    @Override
    public void addThrough(ToDoubleFunction<Innovation> moment, double derivative) {}

    /** Returns the derivative that has been collected for a parameter. */
    public double get(String name) {
        return claimed.getOrDefault(name, 0.0);
    }

    /** Takes no notice of the parameters of a first stage, in which the likelihood is never maximised. */
    Derivatives without(List<Parameter> parameters) {
        parameters.stream()
                .filter(parameter -> parameter.firstStage().isPresent())
                .forEach(parameter -> staged.add(parameter.name()));
        return this;
    }

    void compare(Target target, Map<String, Double> point, double[] input, double[] byInput) {
        Require.that(
                point.keySet().containsAll(claimed.keySet()),
                "derivatives were given for %s, but the parameters are %s",
                claimed.keySet(),
                point.keySet());
        Map<String, Double> searched = new LinkedHashMap<>(point);
        searched.keySet().removeAll(staged);
        searched.forEach((name, value) -> Require.close(
                "the derivative by " + name + " at " + point,
                get(name),
                slope(value, moved -> {
                    Map<String, Double> values = new HashMap<>(point);
                    values.put(name, moved);
                    return target.at(Values.of(values), input);
                }),
                TOLERANCE));
        for (int day : new int[] {
            0, 1, 2, Math.min(Probes.IN_A_GAP, input.length - 1), input.length / 2, input.length - 2, input.length - 1
        }) {
            Require.close(
                    "the derivative by the input of day " + day,
                    byInput[day],
                    slope(input[day], moved -> {
                        double[] values = input.clone();
                        values[day] = moved;
                        return target.at(Values.of(point), values);
                    }),
                    TOLERANCE);
        }
    }

    static double slope(double at, DoubleUnaryOperator function) {
        double step = STEP * Math.max(0.1, Math.abs(at));
        return (function.applyAsDouble(at + step) - function.applyAsDouble(at - step)) / (2 * step);
    }
}
