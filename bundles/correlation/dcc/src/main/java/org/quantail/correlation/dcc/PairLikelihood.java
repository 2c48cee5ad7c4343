package org.quantail.correlation.dcc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quantail.numerics.LogSum;

/**
 * The mean log-likelihood of pairs of assets. It inverts no matrix, so it exists with any number of them.
 *
 * <p>The assets stand in a ring, and each is paired with the next, then the next but one, until there are enough pairs.
 */
final class PairLikelihood implements ToDoubleFunction<Dynamics> {
    // Every pair of up to 32 assets. More would add time and little precision, since the pairs share their days.
    private static final int ENOUGH_PAIRS = 500;

    private final double[][] columns;
    private final List<Pair> pairs = new ArrayList<>();

    private record Pair(int first, int second, double correlation) {}

    PairLikelihood(double[][] shocks, double[][] target) {
        int assets = target.length;
        columns = new double[assets][shocks.length];
        for (int t = 0; t < shocks.length; t++) {
            for (int i = 0; i < assets; i++) {
                columns[i][t] = shocks[t][i];
            }
        }
        for (int gap = 1; 2 * gap <= assets && pairs.size() < ENOUGH_PAIRS; gap++) {
            for (int i = 0; i < (2 * gap == assets ? gap : assets); i++) {
                int j = (i + gap) % assets;
                if (1 - target[i][j] * target[i][j] >= FullLikelihood.LEAST_OWN_VARIANCE) {
                    pairs.add(new Pair(i, j, target[i][j]));
                }
            }
        }
    }

    /** Tells whether all the assets move as one, so that there is nothing to estimate. */
    boolean isEmpty() {
        return pairs.isEmpty();
    }

    @Override
    public double applyAsDouble(Dynamics dynamics) {
        double a = dynamics.a();
        double b = dynamics.b();
        double[][] scales = new double[columns.length][columns[0].length];
        for (int i = 0; i < columns.length; i++) {
            double q = 1;
            for (int t = 0; t < columns[i].length; t++) {
                scales[i][t] = 1 / Math.sqrt(q);
                q = (1 - a - b) + a * columns[i][t] * columns[i][t] + b * q;
            }
        }
        double sum = 0;
        for (Pair pair : pairs) {
            sum += deviance(pair, a, b, scales[pair.first()], scales[pair.second()]);
        }
        return -0.5 * sum / pairs.size();
    }

    private double deviance(Pair pair, double a, double b, double[] firstScales, double[] secondScales) {
        double[] x = columns[pair.first()];
        double[] y = columns[pair.second()];
        double level = (1 - a - b) * pair.correlation();
        double q = pair.correlation();
        LogSum determinants = new LogSum();
        double squares = 0;
        for (int t = 0; t < x.length; t++) {
            double rho = q * firstScales[t] * secondScales[t];
            double determinant = 1 - rho * rho;
            double product = x[t] * y[t];
            determinants.add(determinant);
            squares += (x[t] * x[t] + y[t] * y[t] - 2 * rho * product) / determinant;
            q = (level + a * product) + b * q;
        }
        return determinants.value() + squares;
    }
}
