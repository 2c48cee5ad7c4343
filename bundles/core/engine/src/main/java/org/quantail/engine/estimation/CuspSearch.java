package org.quantail.engine.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.optimise.Matrices;
import org.quantail.engine.optimise.Minimiser;
import org.quantail.engine.optimise.Minimum;
import org.quantail.engine.optimise.Objective;
import org.quantail.engine.optimise.Point;
import org.quantail.engine.optimise.Vectors;

/**
 * Finds the best of the many maxima that a likelihood has when it holds a power of |ε| below 1.
 *
 * <p>Each lies where the mean makes one residual exactly 0. So every such value of the first mean parameter near the
 * estimate is tried, and the other parameters are estimated again at the best few.
 */
record CuspSearch(ModelSpec spec, ParameterSpace space, NegativeLogLikelihood objective, int days) {
    // In standard errors of a mean.
    private static final double REACH = 2.5;
    // The scan works outwards, and turns back after so many cusps that are this far below the best.
    private static final int POOR_IN_A_ROW = 5;
    private static final double POOR = 1.2;
    private static final int SHORTLISTED = 16;
    private static final int TRIED_IN_FULL = 3;
    private static final int MOST_ROUNDS = 4;
    static final double WORTH_TRYING = 0.3;
    private static final double NEAR_MISS = 0.02;
    private static final double ON_CUSP = 1e-13;
    private static final double BY_A_CUSP = 1e-6;
    private static final double BETTER = 1e-4;

    boolean applies(double[] x) {
        return x.length > 1
                && space.isOfMean(0)
                && spec.parts().stream().anyMatch(part -> part.hasCusps(space.standard(x)));
    }

    /** Returns a start beside a cusp, because the gradient on one is infinite. */
    double[] beside(double[] x) {
        return applies(x)
                ? space.region().clamp(Vectors.plus(x, 0.01 / Math.sqrt(days), Vectors.unit(x.length, 0)))
                : x;
    }

    /** A cusp that was a maximum yesterday is one today, and a free search would take hundreds of steps to come back to it. */
    Optional<Minimum> stayOn(double[] x, Minimum.@Nullable Curvature curvature) {
        return applies(x) && smallestResidual(x) < BY_A_CUSP
                ? Optional.of(new Minimiser(new MeanHeld(), space.region()).from(x, carried(curvature)))
                        .filter(Minimum::converged)
                : Optional.empty();
    }

    Minimum improve(Minimum start) {
        Minimum best = start;
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(best.value()) && applies(best.x()); round++) {
            Minimum before = best;
            for (Point cusp : promising(before)) {
                // Between two cusps the likelihood is smooth, and the mean can move to its top.
                Objective searched = smallestResidual(cusp.x()) < ON_CUSP ? new MeanHeld() : objective;
                Minimum found = new Minimiser(searched, space.region()).from(cusp.x(), held(before.curvature()));
                if (found.converged() && found.value() < best.value() - (best.converged() ? BETTER : -BETTER)) {
                    best = found;
                }
            }
            if (best.value() > before.value() - NEAR_MISS / 4) {
                break;
            }
        }
        return best;
    }

    /** Ranks the cusps, and the smooth stretches between them, by their value less what the other parameters could gain. */
    private List<Point> promising(Minimum minimum) {
        double[] x = minimum.x();
        double[] residuals = objective.residuals(x);
        double[] slopes = space.region().derivative(objective::residuals, x, 0);
        double[] moves = IntStream.range(0, residuals.length)
                .mapToDouble(t -> -residuals[t] / slopes[t])
                .filter(move -> Math.abs(move) < REACH / Math.sqrt(days))
                .sorted()
                .distinct()
                .toArray();
        MeanHeld held = new MeanHeld();
        DoubleFunction<double[]> moved = move -> Vectors.plus(x, move, Vectors.unit(x.length, 0));
        List<Point> points = new ArrayList<>();
        int middle = (int) Arrays.stream(moves).filter(move -> move < 0).count();
        double[] values = new double[moves.length];
        Arrays.fill(values, Double.POSITIVE_INFINITY);
        for (int way : new int[] {-1, 1}) {
            int poor = 0;
            for (int i = way < 0 ? middle - 1 : middle; i >= 0 && i < moves.length && poor < POOR_IN_A_ROW; i += way) {
                Point cusp = held.at(space.region().clamp(exactly(moved.apply(moves[i]), slopes)));
                points.add(cusp);
                values[i] = cusp.value();
                poor = cusp.value() > minimum.value() + POOR ? poor + 1 : 0;
            }
        }
        for (int i = 1; i < moves.length; i++) {
            if (Math.min(values[i - 1], values[i]) < minimum.value() + WORTH_TRYING / 2) {
                points.add(held.at(space.region().clamp(moved.apply((moves[i - 1] + moves[i]) / 2))));
            }
        }
        Minimum.Curvature curvature = held(minimum.curvature());
        Minimiser minimiser = new Minimiser(held, space.region());
        return points.stream()
                .filter(point -> point.value() < minimum.value() + WORTH_TRYING)
                .sorted(Comparator.comparingDouble(Point::value))
                .limit(SHORTLISTED)
                .filter(Point::isUsable)
                .map(point -> Map.entry(
                        point,
                        point.value() - (curvature == null ? 0 : minimiser.expectedGain(point, curvature.reference()))))
                .filter(prospect -> prospect.getValue() < minimum.value() + NEAR_MISS)
                .sorted(Map.Entry.comparingByValue())
                .limit(TRIED_IN_FULL)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A residual of 1e-12 to the power 0.3 is far from 0, so the rounding of the first step is taken out by a second. */
    private double[] exactly(double[] x, double[] slopes) {
        double[] residuals = objective.residuals(x);
        int nearest = 0;
        for (int t = 1; t < residuals.length; t++) {
            nearest = Math.abs(residuals[t]) < Math.abs(residuals[nearest]) ? t : nearest;
        }
        return Vectors.plus(x, -residuals[nearest] / slopes[nearest], Vectors.unit(x.length, 0));
    }

    private double smallestResidual(double[] x) {
        return Arrays.stream(objective.residuals(x)).map(Math::abs).min().orElseThrow();
    }

    /** Keeps what the last search learned, which holds for the same cusp only. */
    private Minimum.@Nullable Curvature carried(Minimum.@Nullable Curvature curvature) {
        return curvature == null ? null : new Minimum.Curvature(held(curvature.learned()), held(curvature.reference()));
    }

    private Minimum.@Nullable Curvature held(Minimum.@Nullable Curvature curvature) {
        return curvature == null
                ? null
                : new Minimum.Curvature(held(curvature.reference()), held(curvature.reference()));
    }

    /** Cuts the mean's coordinates off from the others, and gives them the curvature of a smooth likelihood. */
    private double[][] held(double[][] curvature) {
        double[][] cut = Matrices.copy(curvature);
        for (int i = 0; i < space.size(); i++) {
            if (space.isOfMean(i)) {
                Matrices.uncouple(cut, i);
                cut[i][i] = days;
            }
        }
        return cut;
    }

    private final class MeanHeld implements Objective {
        @Override
        public Point at(double[] x) {
            Point free = objective.at(x);
            return new Point(
                    x,
                    free.value(),
                    () -> IntStream.range(0, x.length)
                            .mapToDouble(i -> space.isOfMean(i) ? 0 : free.gradient()[i])
                            .toArray());
        }

        @Override
        public double[][] curvature(double[] x) {
            return held(objective.curvature(x));
        }
    }
}
