package org.quantail.engine.compose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.api.model.HiddenVolatility;
import org.quantail.api.model.Law;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Regimes;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityFilter;

/**
 * A known factor on each day's residual. A volatility model is applied to the residuals without it.
 *
 * @param factors one for each day, and for the day after the last; days beyond that keep the last factor
 */
public record Scales(double[] factors) {
    private Sample removedFrom(Sample residuals) {
        double[] scaled = new double[residuals.size()];
        Arrays.setAll(scaled, t -> residuals.values()[t] / factors[t]);
        return withInputsTimes(residuals.withValues(scaled), 0, -1);
    }

    /** A measure of a day's variance holds that day's factor, as its residual does. */
    private Sample withInputsTimes(Sample sample, int firstDay, int sign) {
        Sample scaled = sample;
        for (ModelInput input : sample.inputs()) {
            scaled = scaled.withInput(input, times(sample.input(input).clone(), firstDay, sign * input.power()));
        }
        return scaled;
    }

    private double[] adjusted(double[] logDensities) {
        double[] adjusted = new double[logDensities.length];
        Arrays.setAll(adjusted, t -> logDensities[t] - Math.log(factors[t]));
        return adjusted;
    }

    /** Returns the likelihood of the residuals, given that of the scaled ones. */
    public Likelihood likelihood(Sample residuals, Function<Sample, Likelihood> model) {
        Likelihood inner = model.apply(removedFrom(residuals));
        return new Likelihood() {
            @Override
            public Likelihood restrained() {
                return likelihood(residuals, scaled -> inner.restrained());
            }

            @Override
            public double[] logDensities() {
                return adjusted(inner.logDensities());
            }

            @Override
            public double logLikelihood() {
                return inner.logLikelihood() - StatUtils.sumLog(factors, 0, residuals.size());
            }

            @Override
            public OptionalDouble monteCarloError() {
                return inner.monteCarloError();
            }
        };
    }

    /** Returns the filter of the residuals, given that of the scaled ones. */
    public VolatilityFilter filter(Sample residuals, Function<Sample, VolatilityFilter> model) {
        VolatilityFilter inner = model.apply(removedFrom(residuals));
        return new VolatilityFilter() {
            @Override
            public double[] logDensities() {
                return adjusted(inner.logDensities());
            }

            @Override
            public Law predict(int day) {
                return inner.predict(day).affine(0, factors[day]);
            }

            @Override
            public Supplier<double[]> paths(int day, int days, DoubleSupplier shocks, RandomGenerator random) {
                Supplier<double[]> paths = inner.paths(day, days, shocks, random);
                return () -> times(paths.get(), day, 1);
            }

            @Override
            public Supplier<Sample> pathsWithInputs(int day, int days, DoubleSupplier shocks, RandomGenerator random) {
                Supplier<Sample> paths = inner.pathsWithInputs(day, days, shocks, random);
                return () -> {
                    Sample path = paths.get();
                    return withInputsTimes(path.withValues(times(path.values(), day, 1)), day, 1);
                };
            }

            @Override
            public Optional<double[]> inputLogDensities() {
                return inner.inputLogDensities();
            }

            @Override
            public Optional<double[]> expectedVariances(int day, int days) {
                return inner.expectedVariances(day, days).map(variances -> times(variances, day, 2));
            }

            @Override
            public List<String> warnings() {
                return inner.warnings();
            }

            @Override
            public Optional<Regimes> regimes() {
                return inner.regimes();
            }

            @Override
            public Optional<HiddenVolatility> hidden() {
                return inner.hidden().map(Scales.this::scaled);
            }
        };
    }

    private HiddenVolatility scaled(HiddenVolatility inner) {
        return new HiddenVolatility() {
            @Override
            public double[] filtered() {
                return times(inner.filtered(), 0, 1);
            }

            @Override
            public double[] smoothed() {
                return times(inner.smoothed(), 0, 1);
            }

            @Override
            public double[] predictedAlong(int day, double[] residuals) {
                return times(inner.predictedAlong(day, times(residuals.clone(), day, -1)), day, 1);
            }

            @Override
            public Supplier<double[]> resampledPaths(int day, int days, DoubleSupplier standardised) {
                Supplier<double[]> paths = inner.resampledPaths(day, days, standardised);
                return () -> times(paths.get(), day, 1);
            }
        };
    }

    private double[] times(double[] values, int firstDay, int power) {
        Arrays.setAll(values, i -> values[i] * Math.pow(factors[Math.min(firstDay + i, factors.length - 1)], power));
        return values;
    }
}
