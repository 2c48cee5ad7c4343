package org.quantail.toolkit.tails;

import static org.quantail.toolkit.tails.GeneralisedPareto.LOWEST_SHAPE;
import static org.quantail.toolkit.tails.GeneralisedPareto.NEAR_ZERO;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.quantail.toolkit.math.LogSum;

/**
 * The likelihood of a generalised Pareto law in θ = shape/scale alone: at any θ the best shape is the mean of
 * ln(1 + θy) (Grimshaw 1993).
 */
final class ParetoProfile {
    private static final int MOST_EVALUATIONS = 200;

    private final double[] excesses;
    private final double mean;
    private final double meanSquare;
    private final double meanCube;
    private final double meanFourth;

    /** Takes positive excesses, largest first. */
    ParetoProfile(double[] excesses) {
        double sum = 0;
        double squares = 0;
        double cubes = 0;
        double fourths = 0;
        for (double y : excesses) {
            sum += y;
            squares += y * y;
            cubes += y * y * y;
            fourths += y * y * y * y;
        }
        this.excesses = excesses;
        this.mean = sum / excesses.length;
        this.meanSquare = squares / excesses.length;
        this.meanCube = cubes / excesses.length;
        this.meanFourth = fourths / excesses.length;
    }

    GeneralisedPareto maximum() {
        // The slope is positive next to the end of the support, and negative for a large θ.
        boolean rising = slope(0) > 0;
        double end = -1 / excesses[0];
        double near = 0;
        double far = rising ? 0.25 / mean : end / 2;
        for (int step = 0; step < MOST_EVALUATIONS && (slope(far) > 0) == rising; step++) {
            near = far;
            far = rising ? 2 * far : (far + end) / 2;
        }
        double root = new BrentSolver(1e-12, 1e-11, 0)
                .solve(
                        MOST_EVALUATIONS,
                        unitless -> slope(unitless / mean),
                        mean * Math.min(near, far),
                        mean * Math.max(near, far));
        double theta = root / mean;
        if (isNearZero(theta)) {
            double scale = scaleNearZero(theta);
            return new GeneralisedPareto(theta * scale, scale);
        }
        double shape = shape(sumOfLogs(theta));
        return new GeneralisedPareto(shape, shape / theta);
    }

    /** Returns the derivative by θ of the mean log-likelihood, with the shape at its best. */
    private double slope(double theta) {
        double product = 1;
        double damped = 0;
        for (double y : excesses) {
            product *= 1 + theta * y;
            damped += y / (1 + theta * y);
        }
        damped /= excesses.length;
        if (isNearZero(theta)) {
            double gap = meanSquare / 2 - theta * (2 * meanCube / 3 - theta * 3 * meanFourth / 4);
            return gap / scaleNearZero(theta) - damped;
        }
        // The factors are all on one side of 1, so a product that ends within bounds never left them.
        double logs = product > 1e-100 && product < 1e100 ? Math.log(product) : sumOfLogs(theta);
        return 1 / theta - (1 + 1 / shape(logs)) * damped;
    }

    private double sumOfLogs(double theta) {
        LogSum logs = new LogSum();
        for (double y : excesses) {
            logs.add(1 + theta * y);
        }
        return logs.value();
    }

    private double shape(double sumOfLogs) {
        return Math.max(LOWEST_SHAPE, sumOfLogs / excesses.length);
    }

    private boolean isNearZero(double theta) {
        return Math.abs(theta * excesses[0]) < NEAR_ZERO;
    }

    private double scaleNearZero(double theta) {
        return mean - theta * (meanSquare / 2 - theta * meanCube / 3);
    }
}
