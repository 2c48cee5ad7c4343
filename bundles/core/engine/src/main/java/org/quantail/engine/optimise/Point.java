package org.quantail.engine.optimise;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A function's value at a point, and its gradient, which is computed only if it is asked for. */
public final class Point {
    private final double[] x;
    private final double value;
    private final Supplier<double[]> differentiation;
    private double @Nullable [] gradient;

    /** Creates the point. A value that is not finite becomes infinity, which no search accepts. */
    public Point(double[] x, double value, Supplier<double[]> differentiation) {
        this.x = x;
        this.value = Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
        this.differentiation = differentiation;
    }

    /** Returns the coordinates, which must not be changed. */
    public double[] x() {
        return x;
    }

    /** Returns the value. */
    public double value() {
        return value;
    }

    /** Returns the gradient, which must not be changed. */
    public double[] gradient() {
        double[] known = gradient;
        if (known == null) {
            known = differentiation.get();
            gradient = known;
        }
        return known;
    }

    /** Tells whether the value and the gradient are finite. */
    public boolean isUsable() {
        return Double.isFinite(value) && Double.isFinite(Vectors.dot(gradient(), gradient()));
    }
}
