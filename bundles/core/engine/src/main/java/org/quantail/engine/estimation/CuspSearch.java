package org.quantail.engine.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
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
    private static final int SHORTLISTED = 16;
    private static final int TRIED_IN_FULL = 3;
    private static final int MOST_ROUNDS = 4;
    static final double WORTH_TRYING = 0.3;
    private static final double CLOSE = 0.15;
    private static final double NEAR_MISS = 0.02;
    private static final double ON_CUSP = 1e-13;
    private static final double BY_A_CUSP = 1e-6;
    private static final double WORTH_MOVING = 0.002;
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
                ? Optional.of(held().minimiser().from(x, held().carried(curvature)))
                        .filter(Minimum::converged)
                : Optional.empty();
    }

    Minimum improve(Minimum start) {
        Minimum best = start;
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(best.value()) && applies(best.x()); round++) {
            Minimum before = best;
            for (Point cusp : promising(before)) {
                // Between two cusps the likelihood is smooth, and the mean can move to its top.
                Objective searched = smallestResidual(cusp.x()) < ON_CUSP ? held() : objective;
                best = better(
                        best,
                        new Minimiser(searched, space.region()).from(cusp.x(), held().afresh(before.curvature())));
            }
            if (best.value() > before.value() - NEAR_MISS / 4) {
                break;
            }
        }
        return best;
    }

    /** Tries the cusps that are due, and moves to the best of them if that has overtaken the maximum. */
    Minimum keepUp(Minimum minimum, CuspWatch watch) {
        if (!applies(minimum.x())) {
            return minimum;
        }
        NearbyCusps cusps = new NearbyCusps(space, objective, minimum.x());
        NavigableMap<Double, Point> tried = new TreeMap<>();
        cusps.scan(i -> Math.abs(cusps.place(i) - minimum.x()[0]) < BY_A_CUSP
                ? watch.note(cusps.place(i), 0)
                : watch.safeGap(cusps.place(i)).orElseGet(() -> {
                    Point cusp = held().at(cusps.on(i));
                    boolean close = cusp.value() < minimum.value() + CLOSE && cusp.isUsable();
                    double gap = (close ? held().prospect(cusp, minimum) : cusp.value()) - minimum.value();
                    tried.put(gap, cusp);
                    return watch.note(cusps.place(i), gap);
                }));
        return tried.isEmpty() || tried.firstKey() > -WORTH_MOVING
                ? minimum
                : better(
                        minimum,
                        held().minimiser()
                                .from(tried.firstEntry().getValue().x(), held().carried(minimum.curvature())));
    }

    private static Minimum better(Minimum best, Minimum found) {
        return found.converged() && found.value() < best.value() - (best.converged() ? BETTER : -BETTER) ? found : best;
    }

    /** Ranks the cusps, and the smooth stretches between them, by their value less what the other parameters could gain. */
    private List<Point> promising(Minimum minimum) {
        NearbyCusps cusps = new NearbyCusps(space, objective, minimum.x());
        List<Point> points = new ArrayList<>();
        double[] gaps = cusps.scan(i -> {
            Point cusp = held().at(cusps.on(i));
            points.add(cusp);
            return cusp.value() - minimum.value();
        });
        for (int i = 1; i < gaps.length; i++) {
            if (Math.min(gaps[i - 1], gaps[i]) < CLOSE) {
                points.add(held().at(cusps.before(i)));
            }
        }
        return points.stream()
                .filter(point -> point.value() < minimum.value() + WORTH_TRYING)
                .sorted(Comparator.comparingDouble(Point::value))
                .limit(SHORTLISTED)
                .filter(Point::isUsable)
                .map(point -> Map.entry(point, held().prospect(point, minimum)))
                .filter(prospect -> prospect.getValue() < minimum.value() + NEAR_MISS)
                .sorted(Map.Entry.comparingByValue())
                .limit(TRIED_IN_FULL)
                .map(Map.Entry::getKey)
                .toList();
    }

    private double smallestResidual(double[] x) {
        double[] residuals = objective.residuals(x);
        return Math.abs(residuals[NearbyCusps.nearestToZero(residuals)]);
    }

    private MeanHeld held() {
        return new MeanHeld(space, objective, days);
    }
}
