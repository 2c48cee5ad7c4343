package org.quantail.engine.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a search may go: a box, cut by conditions of the form margin(x) ≥ 0. */
public final class Region {
    private static final double STEP = 1e-6;
    private static final double TOUCHING = 1e-9;
    private static final double GRAZING = 1e-4;
    private static final int MOST_CORRECTIONS = 30;

    private final double[] lower;
    private final double[] upper;
    private final List<ToDoubleFunction<double[]>> margins;

    /** A boundary near a point, made flat: a step d stays inside while {@code normal·d ≥ -slack}. */
    public record Face(double[] normal, double slack) {
        /** Tells whether the point lies on this boundary. */
        public boolean touches() {
            return slack <= TOUCHING;
        }
    }

    /** Creates the region. A bound may be infinite. */
    public Region(double[] lower, double[] upper, List<ToDoubleFunction<double[]>> margins) {
        this.lower = lower;
        this.upper = upper;
        this.margins = margins;
    }

    /** Returns every boundary, as seen from a point inside. */
    public List<Face> faces(double[] x) {
        List<Face> faces = bounds(x);
        margins.forEach(margin -> face(margin, x).ifPresent(faces::add));
        return faces;
    }

    private List<Face> bounds(double[] x) {
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(lower[i])) {
                faces.add(new Face(Vectors.unit(x.length, i), x[i] - lower[i]));
            }
            if (Double.isFinite(upper[i])) {
                faces.add(new Face(Vectors.times(-1, Vectors.unit(x.length, i)), upper[i] - x[i]));
            }
        }
        return faces;
    }

    private Optional<Face> face(ToDoubleFunction<double[]> margin, double[] x) {
        double[] normal = gradient(margin, x);
        double length = Math.sqrt(Vectors.dot(normal, normal));
        return length > 0 && Double.isFinite(length)
                ? Optional.of(
                        new Face(Vectors.times(1 / length, normal), Math.max(0, margin.applyAsDouble(x)) / length))
                : Optional.empty();
    }

    /** Returns the best step of a quadratic model. A margin's gradient is dear, so it is taken only if the step breaks it. */
    Optional<QuadraticStep> step(double[] x, double[] gradient, double[][] curvature) {
        List<Face> faces = bounds(x);
        List<ToDoubleFunction<double[]>> ignored = new ArrayList<>(margins);
        while (true) {
            Optional<QuadraticStep> step = QuadraticStep.solve(gradient, curvature, faces);
            if (step.isEmpty() || ignored.isEmpty()) {
                return step;
            }
            double[] end = clamp(Vectors.plus(x, 1, step.get().direction()));
            List<ToDoubleFunction<double[]>> broken = ignored.stream()
                    .filter(margin -> !(margin.applyAsDouble(end) >= 0))
                    .toList();
            if (broken.isEmpty()) {
                return step;
            }
            ignored.removeAll(broken);
            broken.forEach(margin -> face(margin, x).ifPresent(faces::add));
        }
    }

    /**
     * Returns how the pull of the conditions that two points both touch changes between them. Along a curved boundary,
     * that is as much a part of the curvature as the change in the gradient is.
     */
    double[] bending(double[] from, double[] to, double[] gradient) {
        List<ToDoubleFunction<double[]>> active = margins.stream()
                .filter(margin -> margin.applyAsDouble(to) < GRAZING && margin.applyAsDouble(from) < GRAZING)
                .toList();
        double[] change = new double[to.length];
        if (active.isEmpty()) {
            return change;
        }
        double[][] normals = active.stream()
                .map(margin -> offBounds(gradient(margin, to), to))
                .toArray(double[][]::new);
        Optional<double[][]> inverse = Matrices.inverse(Matrices.products(normals, normals));
        if (inverse.isPresent()) {
            double[] pulls = Matrices.times(
                    inverse.get(),
                    Arrays.stream(normals)
                            .mapToDouble(normal -> Vectors.dot(normal, gradient))
                            .toArray());
            for (int i = 0; i < pulls.length; i++) {
                change = Vectors.plus(
                        change,
                        Math.max(0, pulls[i]),
                        Vectors.plus(normals[i], -1, offBounds(gradient(active.get(i), from), to)));
            }
        }
        return change;
    }

    private double[] offBounds(double[] vector, double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> isOnBound(x, i) ? 0 : vector[i])
                .toArray();
    }

    /** Tells whether a coordinate is on one of its bounds. */
    public boolean isOnBound(double[] x, int index) {
        return x[index] <= lower[index] || x[index] >= upper[index];
    }

    /** Returns a point of the region near x, or nothing if none is found. */
    public Optional<double[]> nearest(double[] x) {
        double[] point = clamp(x);
        for (int correction = 0; correction < MOST_CORRECTIONS; correction++) {
            ToDoubleFunction<double[]> broken = firstBroken(point);
            if (broken == null) {
                return Optional.of(point);
            }
            double[] normal = gradient(broken, point);
            for (int i = 0; i < point.length; i++) {
                if (normal[i] < 0 ? point[i] <= lower[i] : point[i] >= upper[i]) {
                    normal[i] = 0;
                }
            }
            double step = (1e-13 - broken.applyAsDouble(point)) / Vectors.dot(normal, normal);
            if (!Double.isFinite(step)) {
                break;
            }
            point = clamp(Vectors.plus(point, step, normal));
        }
        return Optional.empty();
    }

    private @Nullable ToDoubleFunction<double[]> firstBroken(double[] x) {
        for (ToDoubleFunction<double[]> margin : margins) {
            if (!(margin.applyAsDouble(x) >= 0)) {
                return margin;
            }
        }
        return null;
    }

    /** Returns x moved into the box. A coordinate within rounding of a bound lands exactly on it. */
    public double[] clamp(double[] x) {
        double[] inside = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            inside[i] = x[i] < lower[i] + 1e-12 ? lower[i] : x[i] > upper[i] - 1e-12 ? upper[i] : x[i];
        }
        return inside;
    }

    /** Returns the gradient by central differences, which become one-sided at the box. */
    public double[] gradient(ToDoubleFunction<double[]> function, double[] x) {
        double[] gradient = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            gradient[i] = derivative(point -> new double[] {function.applyAsDouble(point)}, x, i)[0];
        }
        return gradient;
    }

    /** Returns the derivative of a vector function with respect to one coordinate, as {@link #gradient} does. */
    public double[] derivative(UnaryOperator<double[]> function, double[] x, int index) {
        return derivative(function, x, Vectors.unit(x.length, index), STEP * Math.max(0.1, Math.abs(x[index])));
    }

    /** Returns the same from one more point, given the value at x. */
    public double[] roughDerivative(UnaryOperator<double[]> function, double[] x, double[] here, int index) {
        double size = STEP * Math.max(0.1, Math.abs(x[index]));
        double step = x[index] + size <= upper[index] ? size : -size;
        return Vectors.slope(here, function.apply(Vectors.plus(x, step, Vectors.unit(x.length, index))), step);
    }

    /** Returns a step along a direction that stays in the box: the one given, or else the longest either way. */
    public double stepWithin(double[] x, double[] direction, double step) {
        double forward = room(x, direction, step);
        double backward = room(x, Vectors.times(-1, direction), step);
        return forward >= backward ? forward : -backward;
    }

    /** Returns the derivative of a vector function along a unit direction, from points up to a step away. */
    public double[] derivative(UnaryOperator<double[]> function, double[] x, double[] direction, double step) {
        double forward = room(x, direction, step);
        double backward = room(x, Vectors.times(-1, direction), step);
        double[] ahead = function.apply(clamp(Vectors.plus(x, forward, direction)));
        double[] behind = function.apply(clamp(Vectors.plus(x, -backward, direction)));
        return Vectors.slope(behind, ahead, forward + backward);
    }

    private double room(double[] x, double[] direction, double step) {
        double room = step;
        for (int i = 0; i < x.length; i++) {
            if (direction[i] != 0) {
                room = Math.min(room, ((direction[i] > 0 ? upper[i] : lower[i]) - x[i]) / direction[i]);
            }
        }
        return room;
    }
}
