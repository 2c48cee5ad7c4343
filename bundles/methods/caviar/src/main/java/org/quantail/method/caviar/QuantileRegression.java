package org.quantail.method.caviar;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Minimises Σ (1[y &gt; x·b] − α)·(y − x·b) over b ≥ 0, exactly, for a few columns of order 1. One thread uses it.
 *
 * <p>The loss is convex and piecewise linear, so its minimum is at a vertex: a basis of as many rows fitted exactly, or
 * coefficients held at 0, as there are columns. Each step lets one of them go, and follows that edge to its lowest
 * point. A search starts from the basis of the one before, which is near if the problem has changed little.
 */
final class QuantileRegression {
    private static final int MOST_STEPS = 1000;
    private static final double FLAT = 1e-9;
    // Each target moves by up to this, so that no vertex has a further row through it, which could stall the search.
    private static final double JITTER = 1e-9;

    private final double alpha;
    // A row's index, or ~j for coefficient j at 0.
    private final int[] basis;
    private final double[] jitter;
    private final double[] residuals;
    private final Kinks kinks;
    private double[] coefficients;

    QuantileRegression(int columns, int rows, double alpha) {
        this.alpha = alpha;
        this.basis = new int[columns];
        this.jitter = new SplittableRandom(0).doubles(rows, 0, JITTER).toArray();
        this.residuals = new double[rows];
        this.kinks = new Kinks(rows);
        this.coefficients = new double[columns];
        Arrays.setAll(basis, j -> ~j);
    }

    /** Returns the coefficients at the latest minimum. */
    double[] coefficients() {
        return Arrays.stream(coefficients).map(value -> Math.max(0, value)).toArray();
    }

    /** Returns the least loss, given the columns of x. */
    double minimise(double[][] x, double[] y) {
        for (int step = 0; step < MOST_STEPS; step++) {
            Optional<RealMatrix> edges = moveToBasis(x, y);
            if (edges.isEmpty()) {
                Arrays.setAll(basis, j -> ~j);
            } else if (!descend(x, edges.get())) {
                double loss = 0;
                for (double residual : residuals) {
                    loss += Math.max(0, residual) - alpha * residual;
                }
                return loss;
            }
        }
        throw new ArithmeticException("the quantile regression did not converge");
    }

    /** Sets coefficients and residuals, and returns the edges as columns; nothing if the basis is no feasible vertex. */
    private Optional<RealMatrix> moveToBasis(double[][] x, double[] y) {
        double[][] rows = new double[basis.length][basis.length];
        double[] targets = new double[basis.length];
        for (int i = 0; i < basis.length; i++) {
            int row = basis[i];
            Arrays.setAll(rows[i], j -> row >= 0 ? x[j][row] : row == ~j ? 1 : 0);
            targets[i] = row >= 0 ? y[row] + jitter[row] : 0;
        }
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(rows)).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealMatrix edges = solver.getInverse();
        coefficients = edges.operate(targets);
        for (int row : basis) {
            if (row < 0) {
                coefficients[~row] = 0;
            }
        }
        double[] fitted = times(x, coefficients);
        for (int t = 0; t < y.length; t++) {
            residuals[t] = y[t] + jitter[t] - fitted[t];
        }
        for (int row : basis) {
            if (row >= 0) {
                residuals[row] = 0;
            }
        }
        return StatUtils.min(coefficients) < -JITTER ? Optional.empty() : Optional.of(edges);
    }

    /** Follows the steepest edge, and tells whether any led down. */
    private boolean descend(double[][] x, RealMatrix edges) {
        // A row of the basis counts here as one below its fit, which it becomes when the fit rises.
        double[] gradient = new double[basis.length];
        for (int j = 0; j < basis.length; j++) {
            double all = 0;
            double above = 0;
            for (int t = 0; t < residuals.length; t++) {
                all += x[j][t];
                above += residuals[t] > 0 ? x[j][t] : 0;
            }
            gradient[j] = alpha * all - above;
        }
        double[] rising = edges.preMultiply(gradient);
        int leaving = -1;
        double steepest = -FLAT;
        for (int i = 0; i < basis.length; i++) {
            double slope = basis[i] < 0 ? rising[i] : Math.min(rising[i], 1 - rising[i]);
            if (slope < steepest) {
                steepest = slope;
                leaving = i;
            }
        }
        if (leaving < 0) {
            return false;
        }
        double sign = rising[leaving] < 0 ? 1 : -1;
        basis[leaving] =
                lowestPoint(x, edges.getColumnVector(leaving).mapMultiply(sign).toArray(), steepest);
        return true;
    }

    /** Returns the row or the bound at which the loss stops falling along an edge. */
    private int lowestPoint(double[][] x, double[] direction, double slope) {
        int bound = 0;
        double room = Double.POSITIVE_INFINITY;
        for (int j = 0; j < direction.length; j++) {
            if (direction[j] < -FLAT && coefficients[j] / -direction[j] < room) {
                room = coefficients[j] / -direction[j];
                bound = j;
            }
        }
        double[] speeds = times(x, direction);
        kinks.clear();
        for (int t = 0; t < residuals.length; t++) {
            double distance = residuals[t] / speeds[t];
            if (distance > 0 && distance < room) {
                kinks.add(t, distance, Math.abs(speeds[t]));
            }
        }
        return kinks.firstToGain(-slope).orElse(~bound);
    }

    private static double[] times(double[][] columns, double[] weights) {
        double[] sum = new double[columns[0].length];
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            double weight = weights[j];
            for (int t = 0; t < sum.length; t++) {
                sum[t] += weight * column[t];
            }
        }
        return sum;
    }
}
