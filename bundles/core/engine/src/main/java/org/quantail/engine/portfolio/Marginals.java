package org.quantail.engine.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantail.engine.optimise.Vectors;

/**
 * The derivatives of one figure of a book by each weight. A weight times its marginal is that position's component, and
 * those sum to the figure.
 *
 * @param values NaN if they are withheld
 * @param withheld why there are none, if there are none
 */
public record Marginals(double[] values, Optional<String> withheld) {
    /** The slopes for a purchase and a sale may each be this far from their mean, as a share of the largest marginal. */
    private static final double MOST_BEND = 0.025;
    /** The components may miss their figure by this share of their sum without signs. */
    private static final double MOST_GAP = 0.02;

    /** Returns none, for so many positions. */
    public static Marginals withheld(int positions, String reason) {
        return new Marginals(
                DoubleStream.generate(() -> Double.NaN).limit(positions).toArray(), Optional.of(reason));
    }

    /** Returns those of a weighted mean of figures. */
    public static Marginals mixed(double[] weights, List<Marginals> members) {
        double[] sum = new double[members.get(0).values.length];
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0 && members.get(i).withheld.isPresent()) {
                return members.get(i);
            }
            sum = weights[i] > 0 ? Vectors.plus(sum, weights[i], members.get(i).values) : sum;
        }
        return new Marginals(sum, Optional.empty());
    }

    /** Returns the marginals from the slopes of a figure to either side of each weight, if those tell one story. */
    static Marginals of(double[] weights, double figure, double[] buying, double[] selling) {
        double[] slopes = Vectors.times(0.5, Vectors.plus(buying, 1, selling));
        double largest = Arrays.stream(slopes).map(Math::abs).max().orElseThrow();
        if (!IntStream.range(0, slopes.length).allMatch(i -> Math.abs(buying[i] - slopes[i]) <= MOST_BEND * largest)) {
            return withheld(
                    weights.length,
                    "the figure bends or jumps under the smallest trade, as one does that rests on a few days or on a chosen threshold");
        }
        double gap = figure - Vectors.dot(weights, slopes);
        double gross = IntStream.range(0, slopes.length)
                .mapToDouble(i -> Math.abs(weights[i] * slopes[i]))
                .sum();
        if (!(Math.abs(gap) <= MOST_GAP * gross)) {
            return withheld(
                    weights.length,
                    "the figure does not grow in proportion to the book, so its parts would not sum to it");
        }
        // What is left is the error of the differences, which each takes in proportion.
        Arrays.setAll(slopes, i -> slopes[i] + gap / gross * Math.signum(weights[i]) * Math.abs(slopes[i]));
        return new Marginals(slopes, Optional.empty());
    }
}
