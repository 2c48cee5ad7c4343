package org.quantail.engine.combine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quantail.api.combination.Weighting;

/** The weights that a combination gives, checked and applied. */
public final class Weights {
    private Weights() {}

    /**
     * Returns the weights of some figures, of which those that failed are NaN.
     *
     * @throws ArithmeticException if they are no weights
     */
    public static double[] of(Weighting weighting, double[] figures) {
        double[] weights = weighting.weights(figures.clone());
        if (weights.length != figures.length
                || !(Math.abs(Arrays.stream(weights).sum() - 1) < 1e-9)
                || IntStream.range(0, weights.length)
                        .anyMatch(i -> weights[i] < 0 || (weights[i] > 0 && Double.isNaN(figures[i])))) {
            throw new ArithmeticException("the weights " + Arrays.toString(weights) + " of " + Arrays.toString(figures)
                    + " must sum to 1, with none below 0 and none for a member that failed");
        }
        return weights;
    }

    /** Returns the weighted mean. A figure of no weight may be NaN. */
    public static double apply(double[] weights, double[] figures) {
        return IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .mapToDouble(i -> weights[i] * figures[i])
                .sum();
    }
}
