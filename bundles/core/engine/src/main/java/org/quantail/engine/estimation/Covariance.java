package org.quantail.engine.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.optimise.Matrices;
import org.quantail.engine.optimise.Minimum;
import org.quantail.engine.optimise.Region;
import org.quantail.engine.optimise.Vectors;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * The covariance of estimates at a maximum.
 *
 * <p>It is taken along the directions that keep to every bound and constraint that the maximum touches, so the other
 * parameters have standard errors given those.
 */
final class Covariance {
    // Steps, in standard errors of each direction with the others held.
    private static final double TINY = 2e-6;
    private static final double NARROW = 1e-2;
    private static final double WIDE = 0.5;
    private static final double SMOOTH = 0.01;

    private final ParameterSpace space;
    private final NegativeLogLikelihood objective;
    private final double[] x;

    private final double[][] directions;
    private final double[][] scores;
    private final double[][] information;
    private double @Nullable [][] logVarianceSlopes;

    Covariance(ParameterSpace space, NegativeLogLikelihood objective, Minimum minimum) {
        this.space = space;
        this.objective = objective;
        this.x = minimum.x();
        this.directions = minimum.converged() ? freeDirections() : new double[0][];
        this.scores = new double[directions.length][];
        this.information = directions.length == 0 ? new double[0][] : differentiate(minimum);
    }

    /** Fills in the scores and returns the Hessian. With exact gradients, one point in each direction serves both. */
    private double[][] differentiate(Minimum minimum) {
        double[] gradient = objective.gradient(x);
        double[] logDensities = objective.logDensities(x);
        double[][] outerProduct = Objects.requireNonNull(minimum.curvature()).reference();
        double[][] rows = new double[directions.length][];
        for (int i = 0; i < rows.length; i++) {
            if (objective.isExact()) {
                double step = space.region()
                        .stepWithin(x, directions[i], TINY * unit(Matrices.form(outerProduct, directions[i])));
                double[] near = space.region().clamp(Vectors.plus(x, step, directions[i]));
                rows[i] = Matrices.times(directions, Vectors.slope(gradient, objective.gradient(near), step));
                scores[i] = Vectors.slope(logDensities, objective.logDensities(near), step);
            } else {
                scores[i] = space.region().derivative(objective::logDensities, x, directions[i], 1e-7);
                rows[i] = hessianRow(i, NARROW * unit(DoubleArrays.dot(scores[i], scores[i])));
            }
        }
        return acrossKinks(rows);
    }

    private static double unit(double information) {
        return Math.min(1, 1 / Math.sqrt(information));
    }

    double[][] scores() {
        return scores;
    }

    double[][] information() {
        return information;
    }

    synchronized double[][] logVarianceSlopes() {
        if (logVarianceSlopes == null) {
            logVarianceSlopes = along(objective::logVariances);
        }
        return logVarianceSlopes;
    }

    /** Gram-Schmidt on the boundaries' normals and then the axes: what is left of the axes is free. */
    private double[][] freeDirections() {
        List<double[]> basis = new ArrayList<>();
        space.region().faces(x).stream().filter(Region.Face::touches).forEach(face -> extend(basis, face.normal()));
        int blocked = basis.size();
        for (int i = 0; i < x.length; i++) {
            extend(basis, Vectors.unit(x.length, i));
        }
        return basis.subList(blocked, basis.size()).toArray(double[][]::new);
    }

    private static void extend(List<double[]> basis, double[] vector) {
        double[] rest = vector;
        for (double[] known : basis) {
            rest = Vectors.plus(rest, -Vectors.dot(rest, known), known);
        }
        double length = Math.sqrt(Vectors.dot(rest, rest));
        if (length > 1e-6) {
            basis.add(Arrays.stream(rest)
                    .map(part -> Math.abs(part) < 1e-12 ? 0 : part / length)
                    .toArray());
        }
    }

    Map<String, StandardErrors> standardErrors() {
        if (directions.length == 0) {
            return Map.of();
        }
        double[][] outerProduct = DoubleArrays.gram(scores);
        Optional<double[][]> fromScores = Matrices.inverse(outerProduct);
        Optional<double[][]> fromHessian = fromScores.flatMap(unused -> Matrices.inverse(information));
        Optional<double[][]> sandwich =
                fromHessian.map(bread -> Matrices.products(Matrices.products(bread, outerProduct), bread));

        List<String> names = List.copyOf(space.natural(x).keySet());
        double[][] slopes = along(point ->
                space.natural(point).values().stream().mapToDouble(v -> v).toArray());
        Map<String, StandardErrors> errors = new HashMap<>();
        for (int i = 0; i < x.length; i++) {
            String name = space.parameter(i).name();
            double[] slope = Matrices.times(slopes, Vectors.unit(names.size(), names.indexOf(name)));
            if (!space.region().isOnBound(x, i) && Vectors.dot(slope, slope) > 0) {
                errors.put(
                        name,
                        new StandardErrors(
                                error(fromHessian, slope), error(fromScores, slope), error(sandwich, slope)));
            }
        }
        return errors;
    }

    private static double error(Optional<double[][]> covariance, double[] slope) {
        return covariance.map(matrix -> Math.sqrt(Matrices.form(matrix, slope))).orElse(Double.NaN);
    }

    private double[][] along(UnaryOperator<double[]> function) {
        return Arrays.stream(directions)
                .map(direction -> space.region().derivative(function, x, direction, 1e-7))
                .toArray(double[][]::new);
    }

    /**
     * A term in |ε| gives the likelihood a kink wherever a residual is 0, and the maximum often sits on one. A narrow
     * difference in a mean parameter then measures the kink, and gives a standard error near 0. A wide one averages
     * over many kinks, and is used when the two disagree.
     */
    private double[][] acrossKinks(double[][] rows) {
        int size = directions.length;
        boolean[] rough = new boolean[size];
        for (int i = 0; i < size; i++) {
            if (movesMean(directions[i])) {
                double[] wide = hessianRow(i, WIDE * unit(DoubleArrays.dot(scores[i], scores[i])));
                rough[i] = !(Math.abs(wide[i] - rows[i][i]) < SMOOTH * wide[i]);
                rows[i] = rough[i] ? wide : rows[i];
            }
        }
        double[][] hessian = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                hessian[i][j] =
                        rough[i] == rough[j] ? (rows[i][j] + rows[j][i]) / 2 : rough[i] ? rows[i][j] : rows[j][i];
            }
        }
        return hessian;
    }

    private double[] hessianRow(int index, double step) {
        double[] change = space.region().derivative(objective::gradient, x, directions[index], step);
        return Matrices.times(directions, change);
    }

    private boolean movesMean(double[] direction) {
        return IntStream.range(0, x.length).anyMatch(i -> direction[i] != 0 && space.isOfMean(i));
    }
}
