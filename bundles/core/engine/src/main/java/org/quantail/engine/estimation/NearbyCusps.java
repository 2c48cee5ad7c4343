package org.quantail.engine.estimation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quantail.engine.optimise.Vectors;

/** The cusps near a point, in order: the values of the first mean parameter that make one residual exactly 0. */
final class NearbyCusps {
    // In standard errors of a mean.
    private static final double REACH = 2.5;
    // A scan turns back after so many cusps that are this much log-likelihood below the best.
    private static final int POOR_IN_A_ROW = 5;
    private static final double POOR = 1.2;

    private final ParameterSpace space;
    private final NegativeLogLikelihood objective;
    private final double[] x;
    private final double[] slopes;
    private final double[] moves;

    NearbyCusps(ParameterSpace space, NegativeLogLikelihood objective, double[] x) {
        this.space = space;
        this.objective = objective;
        this.x = x;
        double[] residuals = objective.residuals(x);
        this.slopes = space.region().roughDerivative(objective::residuals, x, residuals, 0);
        double reach = REACH / Math.sqrt(residuals.length);
        this.moves = IntStream.range(0, residuals.length)
                .filter(t -> Math.abs(residuals[t]) < reach * Math.abs(slopes[t]))
                .mapToDouble(t -> -residuals[t] / slopes[t])
                .sorted()
                .distinct()
                .toArray();
    }

    /** Asks how far each cusp is below the best, outwards from the point. The answer is infinity for those that it leaves. */
    double[] scan(IntToDoubleFunction gap) {
        double[] gaps = new double[moves.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        int below = (int) Arrays.stream(moves).filter(move -> move < 0).count();
        for (int way : new int[] {-1, 1}) {
            int poor = 0;
            for (int i = way < 0 ? below - 1 : below; i >= 0 && i < gaps.length && poor < POOR_IN_A_ROW; i += way) {
                gaps[i] = gap.applyAsDouble(i);
                poor = gaps[i] > POOR ? poor + 1 : 0;
            }
        }
        return gaps;
    }

    /** Returns a cusp's first coordinate, but for rounding. */
    double place(int index) {
        return x[0] + moves[index];
    }

    /** Returns the point, moved to a cusp. A residual of 1e-12 to the power 0.3 is far from 0, so that takes two steps. */
    double[] on(int index) {
        double[] near = moved(x, moves[index]);
        double[] residuals = objective.residuals(near);
        int nearest = nearestToZero(residuals);
        return moved(near, -residuals[nearest] / slopes[nearest]);
    }

    /** Returns the point, moved halfway between a cusp and the one before. */
    double[] before(int index) {
        return moved(x, (moves[index - 1] + moves[index]) / 2);
    }

    private double[] moved(double[] from, double move) {
        return space.region().clamp(Vectors.plus(from, move, Vectors.unit(from.length, 0)));
    }

    static int nearestToZero(double[] residuals) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int t = 0; t < residuals.length; t++) {
            if (Math.abs(residuals[t]) < least) {
                least = Math.abs(residuals[t]);
                nearest = t;
            }
        }
        return nearest;
    }
}
