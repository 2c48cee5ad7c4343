package org.quantail.toolkit.correlation;

import java.util.List;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.portfolio.CorrelationFilter;
import org.quantail.api.portfolio.CorrelationFit;
import org.quantail.api.risk.Detail;

/** The sample's correlations, as they are or shrunk towards their average. */
public final class ConstantCorrelation implements CorrelationFit {
    /** The option of a model that shrinks on request. */
    public static final Option SHRINKAGE = Option.choice(
            "shrinkage", List.of("none", "ledoit-wolf"), "ledoit-wolf pulls each correlation towards the average");

    // Below this, the correlations already equal their average but for rounding.
    private static final double NO_DISTANCE = 1e-20;
    // Enough to lift the zero eigenvalues of a short sample clear of rounding.
    private static final double LEAST_INTENSITY = 1e-6;

    private final double[][] matrix;
    private final List<Detail> estimates;

    private ConstantCorrelation(double[][] matrix, List<Detail> estimates) {
        this.matrix = matrix;
        this.estimates = estimates;
    }

    /** Tells whether {@link #SHRINKAGE} asks for it. */
    public static boolean shrinks(Arguments arguments) {
        return arguments.text(SHRINKAGE.name()).equals("ledoit-wolf");
    }

    /** Estimates from a row of residuals for each day. */
    public static ConstantCorrelation of(double[][] rows, boolean shrink) {
        double[][] moments = Comoments.of(rows);
        double[][] matrix = Comoments.correlations(moments);
        int assets = matrix.length;
        if (assets == 1) {
            return new ConstantCorrelation(matrix, List.of());
        }
        double sum = 0;
        for (int i = 0; i < assets; i++) {
            for (int j = 0; j < i; j++) {
                sum += matrix[i][j];
            }
        }
        double average = 2 * sum / (assets * (assets - 1.0));
        Detail level = Detail.of("average_correlation", average);
        if (!shrink) {
            return new ConstantCorrelation(matrix, List.of(level));
        }
        double intensity = intensity(rows, Comoments.inverseDeviations(moments), matrix, average);
        for (int i = 0; i < assets; i++) {
            for (int j = 0; j < assets; j++) {
                matrix[i][j] += i == j ? 0 : intensity * (average - matrix[i][j]);
            }
        }
        return new ConstantCorrelation(matrix, List.of(level, Detail.of("shrinkage", intensity)));
    }

    /**
     * Ledoit and Wolf's (2004) (π − ρ)/(γ·T) for the constant-correlation target, on columns scaled to variance 1. The
     * diagonal cancels, and the sums over pairs follow from each day's sums of powers.
     */
    private static double intensity(double[][] rows, double[] scales, double[][] matrix, double average) {
        double noise = 0;
        for (double[] row : rows) {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int i = 0; i < row.length; i++) {
                double x = row[i] * scales[i];
                first += x;
                second += x * x;
                third += x * x * x;
                fourth += x * x * x * x;
            }
            noise += (second * second - fourth - average * (third * first - fourth)) / rows.length;
        }
        double distance = 0;
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                double gap = matrix[i][j] - average;
                noise -= 2 * matrix[i][j] * gap;
                distance += 2 * gap * gap;
            }
        }
        return distance < NO_DISTANCE ? 0 : Math.max(LEAST_INTENSITY, Math.min(1, noise / (distance * rows.length)));
    }

    /** Returns the matrix itself, not a copy. */
    public double[][] matrix() {
        return matrix;
    }

    @Override
    public CorrelationFilter start() {
        return () -> matrix;
    }

    @Override
    public List<Detail> estimates() {
        return estimates;
    }
}
