package org.quantail.engine.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.Values;
import org.quantail.engine.optimise.Matrices;
import org.quantail.engine.optimise.Minimiser;
import org.quantail.engine.optimise.Minimum;
import org.quantail.engine.optimise.Vectors;

/**
 * Finds the maxima of a likelihood that may have several, as one of a calm sample does. They are given best first.
 *
 * <p>A rolling run follows every maximum that is near the best from day to day, and looks for new ones from time to time.
 */
final class Maxima {
    // All in log-likelihood. A start this far below the best is not tried, unless the nearest start is about as poor.
    private static final double HOPELESS_START = 30;
    private static final double CLOSE_START = 8;
    private static final double WORTH_FOLLOWING = 3;
    private static final double ROUNDING = 1e-6;
    private static final double PRICE_OF_DOUBT = 0.01;

    private static final double SAME_PLACE = 0.02;
    private static final int MOST_FOLLOWED = 3;

    private final ParameterSpace space;
    private final NegativeLogLikelihood objective;
    private final Minimiser minimiser;
    private final CuspSearch cusps;
    private final boolean many;

    Maxima(ModelSpec spec, ParameterSpace space, NegativeLogLikelihood objective, int days) {
        this.space = space;
        this.objective = objective;
        this.minimiser = new Minimiser(objective, space.region());
        this.cusps = new CuspSearch(spec, space, objective, days);
        this.many = spec.parts().stream().anyMatch(Estimable::hasManyMaxima);
    }

    /**
     * Searches from the model's starts. Maxima that are already known compete with what it finds.
     *
     * @param brief whether half of the starts will do, where there are many maxima
     */
    List<Minimum> search(List<Minimum> known, boolean brief) {
        List<double[]> all = space.starts();
        List<double[]> starts = many && brief ? all.subList(0, (all.size() + 1) / 2) : all;
        if (space.size() == 0) {
            return List.of(new Minimum(starts.get(0), objective.value(starts.get(0)), true, null));
        }
        Minimum first = inOrder(minimiser.from(starts.get(0), null, known));
        List<Minimum> found = new ArrayList<>(List.of(first));
        known.forEach(maximum -> found.add(inOrder(maximum)));
        for (double[] start : first.converged() && !many ? hopeful(first) : starts.subList(1, starts.size())) {
            found.add(inOrder(minimiser.from(start, null, found)));
        }
        List<Minimum> ranked = ranked(found);
        ranked.set(0, minimiser.polish(ranked.get(0)));
        return ranked;
    }

    /** Returns a maximum's mirror image, if the model's interchangeable parts are out of order at it. */
    private Minimum inOrder(Minimum minimum) {
        return space.replaced(minimum.x(), objective.relabel(minimum.x()))
                .map(mirrored -> minimiser.from(mirrored, null))
                .filter(mirrored -> standing(mirrored) < standing(minimum) + PRICE_OF_DOUBT / 2)
                .orElse(minimum);
    }

    private List<double[]> hopeful(Minimum first) {
        List<ParameterSpace.Rival> rivals = space.rivals(first.x());
        double[] values =
                rivals.stream().mapToDouble(rival -> objective.value(rival.x())).toArray();
        double limit = Arrays.stream(values).min().orElse(0) + HOPELESS_START;
        return IntStream.range(0, values.length)
                .filter(i -> values[i] < limit && (!rivals.get(i).usual() || values[i] < first.value() + CLOSE_START))
                .mapToObj(i -> rivals.get(i).x())
                .toList();
    }

    /** Carries the maxima of a similar sample over to this one. Those that do not converge are dropped. */
    List<Minimum> follow(List<Estimate.Maximum> earlier, boolean stayOnCusps) {
        List<Minimum> found = new ArrayList<>();
        for (Estimate.Maximum maximum : earlier) {
            space.coordinates(Values.of(maximum.parameters()))
                    .map(start -> (stayOnCusps ? cusps.stayOn(start, maximum.curvature()) : Optional.<Minimum>empty())
                            .orElseGet(() -> minimiser.from(cusps.beside(start), maximum.curvature())))
                    .filter(Minimum::converged)
                    .ifPresent(found::add);
        }
        return ranked(found);
    }

    /** Returns how far a maximum has moved from an earlier one, in log-likelihood. */
    double drift(Estimate.Maximum earlier, Minimum now) {
        Minimum.Curvature curvature = now.curvature();
        return space.coordinates(Values.of(earlier.parameters()))
                .map(before -> curvature == null
                        ? null
                        : Matrices.form(curvature.reference(), Vectors.plus(now.x(), -1, before)) / 2)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Tells whether a distant start is already nearly as good as a maximum, as it is when an outlier has come or gone. */
    boolean isChallenged(Minimum best) {
        return !many
                && space.rivals(best.x()).stream()
                        .map(ParameterSpace.Rival::x)
                        .sorted(Comparator.comparingDouble(rival -> Vectors.distance(rival, best.x())))
                        .skip(1)
                        .anyMatch(rival -> objective.value(rival) < best.value() + CLOSE_START);
    }

    /** Moves each maximum that may end up the best to the best of the cusps around it. */
    List<Minimum> amongCusps(List<Minimum> maxima) {
        return ranked(maxima.stream()
                .map(maximum -> maximum.value() < maxima.get(0).value() + CuspSearch.WORTH_TRYING
                        ? cusps.improve(maximum)
                        : maximum)
                .toList());
    }

    /** Moves the best maximum to any cusp beside it that has overtaken it. */
    List<Minimum> keepUp(List<Minimum> followed, CuspWatch watch) {
        List<Minimum> moved = new ArrayList<>(followed);
        moved.set(0, cusps.keepUp(followed.get(0), watch));
        return moved;
    }

    /** Searches that reach the same maximum differ by rounding, which must not choose among them: the earlier one stays. */
    private List<Minimum> ranked(List<Minimum> found) {
        List<Minimum> left = new ArrayList<>(found);
        List<Minimum> ranked = new ArrayList<>();
        while (!left.isEmpty() && ranked.size() < MOST_FOLLOWED) {
            Minimum best = left.stream()
                    .reduce((one, other) -> standing(other) < standing(one) - ROUNDING ? other : one)
                    .orElseThrow();
            ranked.add(best);
            left.removeIf(other -> !other.converged()
                    || other.value() > ranked.get(0).value() + WORTH_FOLLOWING
                    || distance(other, best) < SAME_PLACE);
            left.remove(best);
        }
        return ranked;
    }

    /** Cusps differ mainly in the first mean parameter, and {@link CuspSearch} chooses among those. */
    private double distance(Minimum one, Minimum other) {
        double[] moved = one.x().clone();
        if (space.isOfMean(0)) {
            moved[0] = other.x()[0];
        }
        return Vectors.distance(moved, other.x()) / (cusps.applies(other.x()) ? 5 : 1);
    }

    private static double standing(Minimum minimum) {
        return minimum.value() + (minimum.converged() ? 0 : PRICE_OF_DOUBT);
    }
}
