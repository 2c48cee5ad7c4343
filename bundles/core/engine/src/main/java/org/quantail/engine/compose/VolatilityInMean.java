package org.quantail.engine.compose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Stability;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;

/**
 * What the mean model leaves is in_mean·σ + ε, or in_mean·σ² + ε (Engle, Lilien and Robins 1987).
 *
 * <p>ε now depends on σ, so the recursion is run a day at a time. Its start-up values come from residuals in which σ is
 * the sample's root mean square.
 */
public final class VolatilityInMean extends VolatilityExtension<RecursiveVolatility> {
    private static final String PREMIUM = "in_mean";

    private final boolean squared;

    /** Adds σ to the mean, or σ² if {@code squared}. */
    public VolatilityInMean(RecursiveVolatility inner, boolean squared) {
        super(
                inner,
                List.of(Parameter.of(PREMIUM, 0, Range.ANY)
                        .scaled(squared ? (value, factor, all) -> value / factor : Scaling.NONE)));
        this.squared = squared;
    }

    @Override
    Layer layer() {
        return new Layer(squared ? Layer.Kind.VARIANCE_IN_MEAN : Layer.Kind.SIGMA_IN_MEAN, List.of());
    }

    @Override
    public OptionalDouble longRunVolatility(Values values, Innovation innovation) {
        return inner().longRunVolatility(values, innovation);
    }

    @Override
    public OptionalDouble interceptFor(double target, Values values, Innovation innovation) {
        return inner().interceptFor(target, values, innovation);
    }

    @Override
    public VolatilityFilter filter(Values values, Sample excess, Innovation innovation) {
        Run run = new Run(values, excess, innovation, excess.size(), excess.size());
        return new VolatilityFilter() {
            @Override
            public Likelihood restrained() {
                return run.stability().restrain(this);
            }

            @Override
            public List<String> warnings() {
                return mayRunAway() ? run.stability().warnings() : List.of();
            }

            @Override
            public double[] logDensities() {
                double[] logDensities = new double[excess.size()];
                Arrays.setAll(
                        logDensities,
                        t -> innovation.logDensity(run.residuals[t] / Math.sqrt(run.variances[t]))
                                - Math.log(run.variances[t]) / 2);
                return logDensities;
            }

            @Override
            public Law predict(int day) {
                return innovation.affine(run.premium(run.variances[day]), Math.sqrt(run.variances[day]));
            }

            @Override
            public Supplier<double[]> paths(int day, int days, DoubleSupplier shocks, RandomGenerator random) {
                Run future = new Run(values, excess, innovation, day, day + days);
                IntConsumer inputs = future.recursion.inputSampler(future.variances, random);
                return () -> future.simulate(day, shocks, inputs);
            }

            @Override
            public Supplier<Sample> pathsWithInputs(int day, int days, DoubleSupplier shocks, RandomGenerator random) {
                Run future = new Run(values, excess, innovation, day, day + days);
                IntConsumer inputs = future.recursion.inputSampler(future.variances, random);
                return () -> {
                    double[] path = future.simulate(day, shocks, inputs);
                    return future.sample.slice(day, day + days, day + days).withValues(path);
                };
            }

            @Override
            public Optional<double[]> inputLogDensities() {
                return run.recursion.inputLogDensities(run.variances);
            }
        };
    }

    /** The recursion, advanced over the known days, with room for simulated ones. */
    private final class Run {
        final double coefficient;
        final Sample sample;
        final double[] residuals;
        final double[] variances;
        final Recursion recursion;

        Run(Values values, Sample excess, Innovation innovation, int known, int length) {
            coefficient = values.get(PREMIUM);
            double usual = premium(excess.meanSquare());
            sample = excess.withRoom(known, length - known);
            residuals = sample.values();
            Arrays.setAll(residuals, t -> t < known ? excess.values()[t] - usual : 0);
            variances = new double[length + 1];
            recursion = inner().variance(values, sample, innovation);
            for (int t = 0; t <= known; t++) {
                recursion.advance(variances, t, t + 1);
                if (t < known) {
                    residuals[t] = excess.values()[t] - premium(variances[t]);
                }
            }
        }

        Stability stability() {
            return new Stability(variances, residuals);
        }

        double premium(double variance) {
            return coefficient * (squared ? variance : Math.sqrt(variance));
        }

        /** Returns a new path from a day to the end. */
        double[] simulate(int day, DoubleSupplier shocks, IntConsumer inputs) {
            double[] path = new double[residuals.length - day];
            for (int t = day; t < residuals.length; t++) {
                recursion.advance(variances, t, t + 1);
                residuals[t] = Math.sqrt(variances[t]) * shocks.getAsDouble();
                inputs.accept(t);
                path[t - day] = premium(variances[t]) + residuals[t];
            }
            return path;
        }
    }
}
