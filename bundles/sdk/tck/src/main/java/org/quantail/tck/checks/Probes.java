package org.quantail.tck.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityModel;
import org.quantail.toolkit.laws.Innovations;

/** Parameter values and data to try plugins on. All of it is seeded. */
final class Probes {
    /** A day that has had no inputs for weeks. */
    static final int IN_A_GAP = 140;

    private Probes() {}

    static Map<String, Double> start(Estimable part) {
        Map<String, Double> start = new LinkedHashMap<>();
        part.parameters().forEach(parameter -> start.put(parameter.name(), parameter.start()));
        return start;
    }

    /** Returns values near the start but off any round number, where an error in a term cannot vanish. */
    static Map<String, Double> ordinary(Estimable part) {
        Map<String, Double> values = start(part);
        int position = 0;
        for (Parameter parameter : part.parameters()) {
            position++;
            double moved = parameter.start() == 0 ? 0.4 / (position + 1) : parameter.start() * (0.95 + 0.03 / position);
            values = parameter.isHeld()
                    ? values
                    : moved(part, values, parameter, moved).orElse(values);
        }
        return values;
    }

    /** Returns the start, an ordinary point, and that point with each parameter most of the way to each end. */
    static List<Map<String, Double>> spread(Estimable part) {
        Map<String, Double> ordinary = ordinary(part);
        Set<Map<String, Double>> points = new LinkedHashSet<>(List.of(start(part), ordinary));
        for (Parameter parameter : part.parameters()) {
            for (double end :
                    new double[] {parameter.range().lower(), parameter.range().upper()}) {
                double value = Double.isFinite(end)
                        ? 0.1 * parameter.start() + 0.9 * end
                        : parameter.start() + Math.signum(end);
                moved(part, ordinary, parameter, value).ifPresent(points::add);
            }
        }
        return List.copyOf(points);
    }

    private static Optional<Map<String, Double>> moved(
            Estimable part, Map<String, Double> from, Parameter parameter, double value) {
        Map<String, Double> values = new LinkedHashMap<>(from);
        values.put(parameter.name(), value);
        boolean allowed = parameter.range().contains(value)
                && part.constraints().stream()
                        .allMatch(constraint -> constraint.margin().applyAsDouble(Values.of(values)) > 1e-4);
        return allowed ? Optional.of(values) : Optional.empty();
    }

    static Values rescaled(Estimable part, Map<String, Double> values, double factor) {
        Values before = Values.of(values);
        Map<String, Double> after = new HashMap<>();
        part.parameters()
                .forEach(parameter -> after.put(
                        parameter.name(), parameter.scaling().apply(before.get(parameter.name()), factor, before)));
        return Values.of(after);
    }

    static double[] normal(long seed, int days) {
        return DoubleStream.generate(Innovations.normal().sampler(new SplittableRandom(seed)))
                .limit(days)
                .toArray();
    }

    /** Returns days with calm and wild spells, and a variance near 1. */
    static double[] clustered(long seed, int days) {
        double[] z = normal(seed, days);
        Arrays.setAll(z, t -> z[t] * (1 + 0.5 * Math.sin(t / 25.0)));
        return z;
    }

    /** Returns the series that a plugin declares, which only a volatility model can. */
    static List<ModelInput> inputs(Estimable part) {
        return part instanceof VolatilityModel model ? model.inputs() : List.of();
    }

    /**
     * Returns values with the inputs that a plugin declares. Each is positive, follows the size of its own day's value and
     * no other's, and has the gaps of real data.
     */
    static Sample sample(Estimable part, double[] values) {
        Sample sample = Sample.of(values);
        for (ModelInput input : inputs(part)) {
            double speed = 1000 + sample.inputs().size();
            double[] series = new double[values.length];
            Arrays.setAll(series, t -> isGap(t) ? Double.NaN : input(values[t], input.power(), speed));
            sample = sample.withInput(input, series);
        }
        return sample;
    }

    private static boolean isGap(int day) {
        return day == 1 || day == 57 || (day >= 120 && day < 150) || day == 320;
    }

    private static double input(double value, int power, double speed) {
        return Math.pow(0.6 + 0.3 * value * value, power / 2.0) * Math.exp(0.5 * Math.sin(speed * value));
    }

    static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }
}
