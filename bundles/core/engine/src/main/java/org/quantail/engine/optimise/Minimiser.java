package org.quantail.engine.optimise;

import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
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
    private static final double NO_PROGRESS = 1e-5;
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_STEPS = 200;
    private static final int MOST_FAILED_SEARCHES = 10;
    private static final int MOST_POLISHING_STEPS = 8;

    private final Objective objective;
    private final Region region;

    private record Descent(Point point, RealMatrix curvature, boolean settled) {}

    /** Creates a minimiser of a function over a region. */
    public Minimiser(Objective objective, Region region) {
        this.objective = objective;
        this.region = region;
    }

    /** Searches from a point of the region, with the curvature of an earlier, similar search if there is one. */
    public Minimum from(double[] start, Minimum.@Nullable Curvature carried) {
        Point point = objective.at(start);
        if (!point.isUsable()) {
            return new Minimum(start, Double.POSITIVE_INFINITY, false, null);
        }
        RealMatrix initial = carried == null ? objective.curvature(start) : carried.learned();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Descent descent = descend(point, initial);
            double gained = point.value() - descent.point().value();
            point = descent.point();
            if (round == 0 && carried != null && confirms(carried.reference(), descent)) {
                return converged(point, descent.curvature(), carried.reference());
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
        Point point = objective.at(minimum.x());
        Optional<QuadraticStep> step = step(point, known.learned());
        for (int i = 0;
                i < MOST_POLISHING_STEPS && step.isPresent() && step.get().gain() > 1e-17;
                i++) {
            Point next = region.nearest(Vectors.plus(point.x(), 1, step.get().direction()))
                    .map(objective::at)
                    .orElse(null);
            if (next == null || next.value() > minimum.value() + 1e-9 || !next.isUsable()) {
                break;
            }
            Optional<QuadraticStep> nextStep = step(next, known.learned());
            if (nextStep.isEmpty() || nextStep.get().gain() >= step.get().gain()) {
                break;
            }
            point = next;
            step = nextStep;
        }
        return new Minimum(point.x(), point.value(), minimum.converged(), known);
    }

    /** Returns how far a quadratic model says that the function can fall from a point. */
    public double expectedGain(Point point, RealMatrix curvature) {
        return step(point, curvature).map(QuadraticStep::gain).orElse(0.0);
    }

    private static Minimum converged(Point point, RealMatrix learned, RealMatrix reference) {
        return new Minimum(point.x(), point.value(), true, new Minimum.Curvature(learned, reference));
    }

    private boolean confirms(RealMatrix reference, Descent descent) {
        return descent.settled()
                && step(descent.point(), reference)
                        .filter(step -> step.gain() < CONFIRMED)
                        .isPresent();
    }

    private Optional<QuadraticStep> step(Point point, RealMatrix curvature) {
        return region.step(point.x(), point.gradient(), curvature);
    }

    private Descent descend(Point start, RealMatrix initial) {
        Point point = start;
        RealMatrix curvature = initial;
        int failures = 0;
        for (int i = 0; i < MOST_STEPS && failures < MOST_FAILED_SEARCHES; i++) {
            QuadraticStep step = step(point, curvature).orElse(null);
            if (step == null) {
                break;
            }
            if (step.gain() < SETTLED) {
                return new Descent(point, curvature, true);
            }
            LineSearch search = LineSearch.along(objective, region, point, step.direction());
            if (!search.point().isUsable()) {
                break;
            }
            // A failed search still teaches: the jump in the gradient across a kink turns the next step along it.
            curvature = updated(curvature, point, search.point());
            if (search.accepted()) {
                point = search.point();
            } else {
                failures++;
            }
        }
        return new Descent(point, curvature, false);
    }

    /** The BFGS update, with Powell's damping to keep the matrix positive definite. */
    private RealMatrix updated(RealMatrix curvature, Point from, Point to) {
        double[] moved = Vectors.plus(to.x(), -1, from.x());
        double[] expected = curvature.operate(moved);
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
        double[][] next = curvature.getData();
        for (int i = 0; i < next.length; i++) {
            for (int j = 0; j < next.length; j++) {
                next[i][j] += observed[i] * observed[j] / observedBend - expected[i] * expected[j] / expectedBend;
            }
        }
        return new Array2DRowRealMatrix(next, false);
    }
}
