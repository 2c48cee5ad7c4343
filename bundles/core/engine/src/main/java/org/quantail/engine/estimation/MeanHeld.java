package org.quantail.engine.estimation;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.optimise.Matrices;
import org.quantail.engine.optimise.Minimiser;
import org.quantail.engine.optimise.Minimum;
import org.quantail.engine.optimise.Objective;
import org.quantail.engine.optimise.Point;

/** The likelihood as a function of all but the mean's parameters, in which it is smooth even on a cusp. */
record MeanHeld(ParameterSpace space, NegativeLogLikelihood objective, int days) implements Objective {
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
        return cut(objective.curvature(x));
    }

    Minimiser minimiser() {
        return new Minimiser(this, space.region());
    }

    /** Returns a point's value less what the other parameters could gain, judged by a minimum nearby. */
    double prospect(Point point, Minimum nearby) {
        Minimum.Curvature curvature = nearby.curvature();
        return point.value() - (curvature == null ? 0 : minimiser().expectedGain(point, cut(curvature.reference())));
    }

    /** Keeps what a search learned, for one that goes on from where it ended. */
    Minimum.@Nullable Curvature carried(Minimum.@Nullable Curvature curvature) {
        return curvature == null ? null : new Minimum.Curvature(cut(curvature.learned()), cut(curvature.reference()));
    }

    /** Drops what a search learned, which the cusps on its way have distorted. */
    Minimum.@Nullable Curvature afresh(Minimum.@Nullable Curvature curvature) {
        return curvature == null ? null : new Minimum.Curvature(cut(curvature.reference()), cut(curvature.reference()));
    }

    /** Cuts the mean's coordinates off from the others, and gives them the curvature of a smooth likelihood. */
    private double[][] cut(double[][] curvature) {
        double[][] cut = Matrices.copy(curvature);
        for (int i = 0; i < space.size(); i++) {
            if (space.isOfMean(i)) {
                Matrices.uncouple(cut, i);
                cut[i][i] = days;
            }
        }
        return cut;
    }
}
