package org.quantail.method.caviar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantileRegressionTest {
    private static final int ROWS = 40;
    private static final int COLUMNS = 3;

    /** Whole numbers make many ties, and one regression serves every problem, so that it starts from a stale basis. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3})
    void reachesTheMinimumOfTheLinearProgramme(double alpha) {
        RandomGenerator random = new SplittableRandom(1);
        QuantileRegression regression = new QuantileRegression(COLUMNS, ROWS, alpha);
        for (int trial = 0; trial < 40; trial++) {
            double[][] x = new double[COLUMNS][];
            Arrays.setAll(x, j -> random.ints(ROWS, 0, 4).asDoubleStream().toArray());
            double[] y = new double[ROWS];
            int slope = trial % 3 - 1;
            Arrays.setAll(y, t -> x[0][t] + slope * x[1][t] + random.nextInt(-2, 3));
            assertThat(regression.minimise(x, y)).isCloseTo(bySimplex(x, y, alpha), within(1e-6));
        }
    }

    /** The variables are the coefficients, then the positive part of each residual, then the negative part. */
    private static double bySimplex(double[][] x, double[] y, double alpha) {
        double[] costs = new double[COLUMNS + 2 * ROWS];
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int t = 0; t < ROWS; t++) {
            double[] row = new double[costs.length];
            for (int j = 0; j < COLUMNS; j++) {
                row[j] = x[j][t];
            }
            row[COLUMNS + t] = 1;
            row[COLUMNS + ROWS + t] = -1;
            costs[COLUMNS + t] = 1 - alpha;
            costs[COLUMNS + ROWS + t] = alpha;
            constraints.add(new LinearConstraint(row, Relationship.EQ, y[t]));
        }
        return new SimplexSolver()
                .optimize(
                        new LinearObjectiveFunction(costs, 0),
                        new LinearConstraintSet(constraints),
                        new NonNegativeConstraint(true))
                .getValue();
    }
}
