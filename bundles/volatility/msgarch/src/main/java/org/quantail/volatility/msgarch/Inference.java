package org.quantail.volatility.msgarch;

import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quantail.api.model.HiddenVolatility;
import org.quantail.api.model.Regimes;

/**
 * What a filter knows of the regimes, and so of the volatility.
 *
 * @param known each day's probability of the first regime, given that day and those before it
 */
record Inference(Switching model, SwitchingFilter filter, double[] known) implements Regimes {
    @Override
    public int count() {
        return 2;
    }

    @Override
    public double[] predicted(int regime) {
        return of(regime, t -> filter.predict(t).probability());
    }

    @Override
    public double[] filtered(int regime) {
        return of(regime, t -> known[t]);
    }

    @Override
    public double[] smoothed(int regime) {
        double[] smoothed = new double[known.length];
        filter.smooth(smoothed);
        return of(regime, t -> Math.max(0, Math.min(1, smoothed[t])));
    }

    private double[] of(int regime, IntToDoubleFunction first) {
        Objects.checkIndex(regime, count());
        return IntStream.range(0, known.length)
                .mapToDouble(t -> regime == 0 ? first.applyAsDouble(t) : 1 - first.applyAsDouble(t))
                .toArray();
    }

    private double[] sigmas(double[] probabilities) {
        return IntStream.range(0, known.length)
                .mapToDouble(t -> Math.sqrt(filter.predict(t).varianceAt(probabilities[t])))
                .toArray();
    }

    HiddenVolatility volatility() {
        return new HiddenVolatility() {
            @Override
            public double[] filtered() {
                return sigmas(known);
            }

            @Override
            public double[] smoothed() {
                return sigmas(Inference.this.smoothed(0));
            }

            @Override
            public double[] predictedAlong(int day, double[] residuals) {
                double[] sigmas = new double[residuals.length];
                Mixture today = filter.predict(day);
                for (int t = 0; t < sigmas.length; t++) {
                    sigmas[t] = Math.sqrt(today.variance());
                    today = model.after(today, residuals[t]);
                }
                return sigmas;
            }

            @Override
            public Supplier<double[]> resampledPaths(int day, int days, DoubleSupplier standardised) {
                return () -> {
                    double[] path = new double[days];
                    Mixture today = filter.predict(day);
                    for (int t = 0; t < days; t++) {
                        path[t] = Math.sqrt(today.variance()) * standardised.getAsDouble();
                        today = model.after(today, path[t]);
                    }
                    return path;
                };
            }
        };
    }
}
