package org.quantail.api.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The likelihood, forecasts and paths that follow from a variance recursion. */
final class RecursiveFilter implements VolatilityFilter {
    private static final double SMALL = 1e-100;
    private static final double LARGE = 1e100;

    private final Function<Sample, Recursion> binding;
    private final Sample residuals;
    private final Innovation innovation;
    private final Recursion recursion;
    private final double[] variances;
    private final boolean mayRunAway;
    private double @Nullable [] standardised;
    private double[] inverseSigmas = {};

    RecursiveFilter(Function<Sample, Recursion> binding, Sample residuals, Innovation innovation, boolean mayRunAway) {
        this.binding = binding;
        this.residuals = residuals;
        this.innovation = innovation;
        this.recursion = binding.apply(residuals);
        this.variances = residuals.scratch(residuals.size() + 1);
        recursion.advance(variances, 0, variances.length);
        this.mayRunAway = mayRunAway;
    }

    @Override
    public Likelihood restrained() {
        Stability stability = new Stability(variances, residuals.values());
        return stability.restrain(this, (byResidual, gradient) -> differentiate(byResidual, gradient, stability));
    }

    @Override
    public List<String> warnings() {
        return mayRunAway ? new Stability(variances, residuals.values()).warnings() : List.of();
    }

    @Override
    public double[] logDensities() {
        double[] z = standardised();
        return innovation.logDensities(z, inverseSigmas);
    }

    @Override
    public double logLikelihood() {
        // One logarithm serves a run of products, because a logarithm costs more than the rest of a day's work.
        double[] v = variances;
        double sumOfLogs = 0;
        double product = 1;
        int t = 0;
        for (int days = residuals.size(); t < days - 3; t += 4) {
            double next = product * ((v[t] * v[t + 1]) * (v[t + 2] * v[t + 3]));
            if (!(next > SMALL && next < LARGE)) {
                sumOfLogs += Math.log(product) + logVariances(t, t + 4);
                next = 1;
            }
            product = next;
        }
        sumOfLogs += Math.log(product) + logVariances(t, residuals.size());
        return innovation.logLikelihood(standardised()) - 0.5 * sumOfLogs;
    }

    private double logVariances(int from, int to) {
        double sum = 0;
        for (int t = from; t < to; t++) {
            sum += Math.log(variances[t]);
        }
        return sum;
    }

    @Override
    public boolean differentiate(double[] byResidual, Gradient gradient) {
        return differentiate(byResidual, gradient, null);
    }

    private boolean differentiate(double[] byResidual, Gradient gradient, @Nullable Stability penalty) {
        double[] z = standardised();
        double[] slopes = residuals.scratch(variances.length);
        if (!innovation.differentiate(z, slopes, gradient)) {
            return false;
        }
        double[] inverses = inverseSigmas;
        for (int t = 0; t < z.length; t++) {
            byResidual[t] += slopes[t] * inverses[t];
        }
        for (int t = 0; t < z.length; t++) {
            slopes[t] = -0.5 * (1 + slopes[t] * z[t]) * inverses[t] * inverses[t];
        }
        if (penalty != null) {
            penalty.differentiate(slopes, byResidual);
        }
        return recursion.differentiate(variances, slopes, byResidual, gradient);
    }

    @Override
    public Law predict(int day) {
        return innovation.affine(0, Math.sqrt(variances[day]));
    }

    @Override
    public Supplier<double[]> paths(int day, int days, DoubleSupplier shocks, RandomGenerator random) {
        Sample future = residuals.withRoom(day, days);
        Runnable draw = drawing(future, day, shocks, random);
        return () -> {
            draw.run();
            return Arrays.copyOfRange(future.values(), day, day + days);
        };
    }

    @Override
    public Supplier<Sample> pathsWithInputs(int day, int days, DoubleSupplier shocks, RandomGenerator random) {
        Sample future = residuals.withRoom(day, days);
        Runnable draw = drawing(future, day, shocks, random);
        return () -> {
            draw.run();
            return future.slice(day, day + days, day + days);
        };
    }

    /** Returns what overwrites a sample, from a day on, with a new path. */
    private Runnable drawing(Sample future, int day, DoubleSupplier shocks, RandomGenerator random) {
        double[] path = future.values();
        double[] pathVariances = new double[path.length + 1];
        Recursion stepper = binding.apply(future);
        stepper.advance(pathVariances, 0, day);
        IntConsumer inputs = stepper.inputSampler(pathVariances, random);
        return () -> {
            for (int t = day; t < path.length; t++) {
                stepper.advance(pathVariances, t, t + 1);
                path[t] = Math.sqrt(pathVariances[t]) * shocks.getAsDouble();
                inputs.accept(t);
            }
        };
    }

    @Override
    public Optional<double[]> inputLogDensities() {
        return recursion.inputLogDensities(variances);
    }

    @Override
    public Optional<double[]> expectedVariances(int day, int days) {
        double[] expected = new double[day + days + 1];
        Recursion ahead = binding.apply(residuals.withRoom(day, days));
        ahead.advance(expected, 0, day + 1);
        return ahead.expect(expected, day + 1, day + days)
                ? Optional.of(Arrays.copyOfRange(expected, day, day + days))
                : Optional.empty();
    }

    private double[] standardised() {
        double[] z = standardised;
        if (z == null) {
            double[] values = residuals.values();
            double[] v = variances;
            double[] inverses = residuals.scratch(values.length);
            for (int t = 0; t < inverses.length; t++) {
                inverses[t] = 1 / Math.sqrt(v[t]);
            }
            z = residuals.scratch(values.length);
            for (int t = 0; t < z.length; t++) {
                z[t] = values[t] * inverses[t];
            }
            inverseSigmas = inverses;
            standardised = z;
        }
        return z;
    }
}
