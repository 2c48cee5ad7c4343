package org.quantail.engine.optimise;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A quasi-Newton (BFGS) minimiser that respects bounds and constraints, and lands exactly on them.
 *
 * <p>A point is called converged only when the objective's own curvature agrees that nothing is left to gain, or when a
 * new search from it gains nothing. The second case is a minimum on a kink, where the gradient never vanishes.
 */
public final class Minimiser {
    private static final double SETTLED = 1e-8;
    private static final double CONFIRMED = 1e-6;
    // So far below CONFIRMED that the curvature of the start, however unlike that of the end, can judge it.
    private static final double STATIONARY = 1e-12;
    private static final double NO_PROGRESS = 1e-5;
    private static final double POLISHED = 1e-14;
    private static final double CREEPING = 1e-3;
    private static final double BASIN = 2;
    private static final double FLATTEST = 6;
    private static final double MISS = 0.2;
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_STEPS = 200;
    private static final int MOST_FAILED_SEARCHES = 10;
    private static final int MOST_POLISHING_STEPS = 8;

    private final Objective objective;
    private final Region region;

    private record Descent(
            Point point,
            double[][] curvature,
            boolean settled,
            @Nullable Minimum joined) {}

    /** Creates a minimiser of a function over a region. */
    public Minimiser(Objective objective, Region region) {
        this.objective = objective;
        this.region = region;
    }

    /** Searches from a point of the region, with the curvature of an earlier, similar search if there is one. */
    public Minimum from(double[] start, Minimum.@Nullable Curvature carried) {
        return from(start, carried, List.of());
    }

    /** Searches as well, but returns one of some known minima as soon as it is plain that the search will end there. */
    public Minimum from(double[] start, Minimum.@Nullable Curvature carried, List<Minimum> known) {
        Point point = objective.at(start);
        if (!point.isUsable()) {
            return new Minimum(start, Double.POSITIVE_INFINITY, false, null);
        }
        double[][] initial = carried == null ? objective.roughCurvature(start) : carried.learned();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Descent descent = descend(point, initial, known);
            if (descent.joined() != null) {
                return descent.joined();
            }
            double gained = point.value() - descent.point().value();
            point = descent.point();
            if (round == 0 && carried != null && confirms(carried.reference(), descent)) {
                return converged(point, descent.curvature(), carried.reference());
            }
            if (round == 0 && carried == null && descent.settled()) {
                Point polished = polish(point, descent.curvature());
                if (step(polished, initial)
                        .filter(step -> step.gain() < STATIONARY)
                        .isPresent()) {
                    return converged(polished, descent.curvature(), descent.curvature());
                }
            }
            if (round > 0 && gained < NO_PROGRESS) {
                return descent.settled()
                        ? converged(point, initial, initial)
                        : new Minimum(point.x(), point.value(), false, null);
            }
            initial = objective.curvature(point.x());
            if (confirms(initial, descent)) {
                return converged(point, descent.curvature(), initial);
            }
        }
        return new Minimum(point.x(), point.value(), false, null);
    }

    /** Gains the last digits of a minimum from gradients alone, where rounding hides any change in the value. */
    public Minimum polish(Minimum minimum) {
        Minimum.Curvature known = minimum.curvature();
        if (known == null) {
            return minimum;
        }
        Point point = polish(objective.at(minimum.x()), known.learned());
        return new Minimum(point.x(), point.value(), minimum.converged(), known);
    }

    private Point polish(Point start, double[][] learned) {
        Point point = start;
        double[][] curvature = learned;
        Optional<QuadraticStep> step = step(point, curvature);
        for (int i = 0;
                i < MOST_POLISHING_STEPS && step.isPresent() && step.get().gain() > POLISHED;
                i++) {
            Point next = region.nearest(Vectors.plus(point.x(), 1, step.get().direction()))
                    .map(objective::at)
                    .orElse(null);
            if (next == null || next.value() > start.value() + 1e-9 || !next.isUsable()) {
                break;
            }
            curvature = updated(curvature, point, next);
            Optional<QuadraticStep> nextStep = step(next, curvature);
            if (nextStep.isEmpty() || nextStep.get().gain() >= step.get().gain()) {
                break;
            }
            point = next;
            step = nextStep;
        }
        return point;
    }

    /** Returns how far a quadratic model says that the function can fall from a point. */
    public double expectedGain(Point point, double[][] curvature) {
        return step(point, curvature).map(QuadraticStep::gain).orElse(0.0);
    }

    private static Minimum converged(Point point, double[][] learned, double[][] reference) {
        return new Minimum(point.x(), point.value(), true, new Minimum.Curvature(learned, reference));
    }

    private boolean confirms(double[][] reference, Descent descent) {
        return descent.settled()
                && step(descent.point(), reference)
                        .filter(step -> step.gain() < CONFIRMED)
                        .isPresent();
    }

    private Optional<QuadraticStep> step(Point point, double[][] curvature) {
        return region.step(point.x(), point.gradient(), curvature);
    }

    private Descent descend(Point start, double[][] initial, List<Minimum> known) {
        Point point = start;
        double[][] curvature = initial;
        int failures = 0;
        for (int i = 0; i < MOST_STEPS && failures < MOST_FAILED_SEARCHES; i++) {
            QuadraticStep step = step(point, curvature).orElse(null);
            if (step == null) {
                break;
            }
            if (step.gain() < SETTLED) {
                return new Descent(point, curvature, true, null);
            }
            LineSearch search = LineSearch.along(objective, region, point, step.direction());
            if (!search.point().isUsable()) {
                break;
            }
            // A failed search still teaches: the jump in the gradient across a kink turns the next step along it.
            curvature = updated(curvature, point, search.point());
            if (point.value() - search.point().value() < CREEPING * step.gain()) {
                curvature = uncoupled(curvature, point, step.direction());
            }
            if (search.accepted()) {
                point = search.point();
                for (Minimum minimum : known) {
                    if (leadsTo(point, minimum)) {
                        return new Descent(point, curvature, true, minimum);
                    }
                }
            } else {
                failures++;
            }
        }
        return new Descent(point, curvature, false, null);
    }

    /**
     * Cuts off from the others each coordinate that a step took uphill from its bound, for their sake. Where the slope on
     * the bound is infinite, as at APARCH's gamma of 1, that never pays, and the search would creep for thousands of steps.
     */
    private double[][] uncoupled(double[][] curvature, Point point, double[] direction) {
        double[][] cut = Matrices.copy(curvature);
        for (int i = 0; i < direction.length; i++) {
            if (region.isOnBound(point.x(), i) && direction[i] * point.gradient()[i] > 0) {
                Matrices.uncouple(cut, i);
            }
        }
        return cut;
    }

    /** Tells whether a point lies just above a minimum, and the minimum's curvature sends it straight there. */
    private boolean leadsTo(Point point, Minimum minimum) {
        Minimum.Curvature curvature = minimum.curvature();
        double height = point.value() - minimum.value();
        if (curvature == null || !(height > 0 && height < BASIN)) {
            return false;
        }
        double[] home = Vectors.plus(minimum.x(), -1, point.x());
        if (Matrices.form(curvature.reference(), home) > FLATTEST * height) {
            return false;
        }
        return step(point, curvature.learned())
                .map(step -> Vectors.plus(step.direction(), -1, home))
                .filter(miss -> Matrices.form(curvature.reference(), miss) < MISS * height
                        && Vectors.dot(miss, miss) < MISS * Vectors.dot(home, home))
                .isPresent();
    }

    /** The BFGS update, with Powell's damping to keep the matrix positive definite. */
    private double[][] updated(double[][] curvature, Point from, Point to) {
        double[] moved = Vectors.plus(to.x(), -1, from.x());
        double[] expected = Matrices.times(curvature, moved);
        double[] observed = Vectors.plus(
                Vectors.plus(to.gradient(), -1, from.gradient()), -1, region.bending(from.x(), to.x(), to.gradient()));
        for (int i = 0; i < moved.length; i++) {
            if (moved[i] == 0 && region.isOnBound(to.x(), i)) {
                observed[i] = expected[i]; // A derivative on a bound may be infinite, and says nothing of the others.
            }
        }
        double expectedBend = Vectors.dot(moved, expected);
        double observedBend = Vectors.dot(moved, observed);
        if (!(expectedBend > 0)) {
            return curvature;
        }
        if (observedBend < 0.2 * expectedBend) {
            double weight = 0.8 * expectedBend / (expectedBend - observedBend);
            observed = Vectors.plus(Vectors.times(weight, observed), 1 - weight, expected);
            observedBend = 0.2 * expectedBend;
        }
        double[][] next = Matrices.copy(curvature);
        for (int i = 0; i < next.length; i++) {
            for (int j = 0; j < next.length; j++) {
                next[i][j] += observed[i] * observed[j] / observedBend - expected[i] * expected[j] / expectedBend;
            }
        }
        return next;
    }
}
