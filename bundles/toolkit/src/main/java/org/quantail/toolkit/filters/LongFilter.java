package org.quantail.toolkit.filters;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Recursion;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * y<sub>t</sub> = Σ w<sub>k</sub>·x<sub>t−k</sub> over many lags k ≥ 1, where x is a start-up value before the sample.
 *
 * <p>The estimation sample goes through an FFT once. Later days are added directly, so not even rounding carries anything
 * backwards from them, and a simulated step is cheap.
 */
public final class LongFilter {
    private final double[] weights;
    private final double total;
    private final int settled;
    private final int size;
    private double @Nullable [] fromSettled;
    private @Nullable Spectrum ofWeights;
    private @Nullable Spectrum ofSettled;

    /** The derivatives of the log-likelihood with respect to each weight, each x, and the start-up value. */
    public record Slopes(double[] byWeight, double[] byInput, double byStartUp) {}

    /** Creates the filter. The weight at lag 0 is ignored. */
    public LongFilter(double[] weights, int estimationSize) {
        this.weights = weights.clone();
        this.weights[0] = 0;
        this.total = DoubleArrays.sum(this.weights);
        this.settled = estimationSize - 1;
        this.size = Spectrum.sizeFor(estimationSize + weights.length);
    }

    /** Writes {@code y[from]} to {@code y[to - 1]}, under the rules of {@link Recursion#advance}. */
    public void advance(double[] y, double[] x, double startUp, int from, int to) {
        if (from <= settled) {
            fromSettled = null;
        }
        if (fromSettled == null && to > settled) {
            ofSettled = Spectrum.of(deviations(x, startUp, settled), size);
            fromSettled = ofSettled.convolution(ofWeights(), Math.min(size, y.length));
        }
        double[] known = fromSettled;
        int first = from;
        for (; known != null && first < Math.min(to, settled); first++) {
            y[first] = total * startUp + known[first];
        }
        for (int t = first; t < to; t++) {
            double sum = total * startUp + (known != null && t < known.length ? known[t] : 0);
            for (int s = Math.max(known == null ? 0 : settled, t - weights.length + 1); s < t; s++) {
                sum += weights[t - s] * (x[s] - startUp);
            }
            y[t] = sum;
        }
    }

    /** Returns the derivatives, given those with respect to each y of the estimation sample and the day after. */
    public Slopes differentiate(double[] byOutput, double[] x, double startUp) {
        double byLevel = DoubleArrays.sum(byOutput);
        Spectrum ofSlopes = Spectrum.of(byOutput, size);
        double[] byWeight = ofSlopes.correlation(Objects.requireNonNull(ofSettled), weights.length);
        for (int k = 0; k < byWeight.length; k++) {
            byWeight[k] = k == 0 ? 0 : byWeight[k] + byLevel * startUp;
        }
        byWeight[1] += byOutput[settled + 1] * (x[settled] - startUp);
        double[] byInput = ofSlopes.correlation(ofWeights(), x.length);
        return new Slopes(byWeight, byInput, byLevel * total - DoubleArrays.sum(byInput));
    }

    private Spectrum ofWeights() {
        if (ofWeights == null) {
            ofWeights = Spectrum.of(weights, size);
        }
        return ofWeights;
    }

    private static double[] deviations(double[] x, double startUp, int length) {
        double[] deviations = new double[length];
        for (int t = 0; t < length; t++) {
            deviations[t] = x[t] - startUp;
        }
        return deviations;
    }
}
