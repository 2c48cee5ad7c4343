package org.quantail.engine.forecast;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.risk.FittedModel;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.estimation.Residuals;
import org.quantail.engine.work.Workers;

/** A model at fixed parameters, run over an estimation window and the days that follow it. */
public final class FilteredModel {
    // A volatility above three times the largest move ever seen, or a thousandth of the usual one, is a fault.
    private static final double HIGHEST_SIGMA = 3;
    private static final double LOWEST_SIGMA = 1e-3;

    private final ModelSpec spec;
    private final Values parameters;
    private final Sample returns;
    private final Residuals residuals;
    private final Innovation innovation;
    private final VolatilityFilter filter;

    /** Runs the model over the returns. */
    public FilteredModel(ModelSpec spec, Values parameters, Sample returns) {
        this.spec = spec;
        this.parameters = parameters;
        this.returns = returns;
        this.residuals = Residuals.of(spec.mean(), parameters, returns);
        this.innovation = spec.distribution().innovation(parameters);
        this.filter = spec.volatility().filter(parameters, residuals.sample(), innovation);
    }

    /** Tells whether the forecast for a day is of a size that the returns known by then could justify. */
    boolean isPlausible(int day) {
        double largest = 0;
        for (int t = 0; t < Math.max(day, returns.estimationSize()); t++) {
            largest = Math.max(largest, Math.abs(returns.values()[t]));
        }
        Law law = on(day).nextReturn();
        double sigma = Math.sqrt(law.variance());
        return sigma <= HIGHEST_SIGMA * largest
                && sigma >= LOWEST_SIGMA * Math.sqrt(returns.meanSquare())
                && Math.abs(law.mean()) <= HIGHEST_SIGMA * largest;
    }

    /** Returns the model as it stands on the eve of a day, counted from the start of the window. */
    public FittedModel on(int day) {
        return new FittedModel() {
            @Override
            public Law nextReturn() {
                return filter.predict(day).affine(residuals.means()[day], 1);
            }

            @Override
            public Innovation innovation() {
                return innovation;
            }

            @Override
            public double[] standardisedResiduals() {
                double[] z = new double[day];
                Arrays.setAll(
                        z,
                        t -> residuals.sample().values()[t]
                                / Math.sqrt(filter.predict(t).variance()));
                return z;
            }

            @Override
            public Supplier<double[]> paths(int days, DoubleSupplier shocks, RandomGenerator random) {
                return returnPaths(day, days, filter.paths(day, days, shocks, random));
            }
        };
    }

    private Supplier<double[]> returnPaths(int day, int days, Supplier<double[]> residualPaths) {
        double[] path = Arrays.copyOf(returns.values(), day + days);
        double[] means = new double[path.length + 1];
        Recursion mean = spec.mean().mean(parameters, returns.withValues(path));
        mean.advance(means, 0, day);
        return () -> {
            Workers.heartbeat();
            double[] future = residualPaths.get();
            for (int t = day; t < path.length; t++) {
                mean.advance(means, t, t + 1);
                path[t] = means[t] + future[t - day];
            }
            return Arrays.copyOfRange(path, day, path.length);
        };
    }
}
