package org.quantail.correlation.dcc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quantail.toolkit.math.LogSum;

/**
 * The mean log-likelihood of pairs of assets. It inverts no matrix, so it exists with any number of them.
 *
 * <p>The assets stand in a ring, and each is paired with the next, then the next but one, until there are enough pairs.
 */
final class PairLikelihood implements ToDoubleFunction<Dynamics> {
    // Every pair of up to 32 assets. More would add time and little precision, since the pairs share their days.
    private static final int ENOUGH_PAIRS = 500;
    // No product of this many determinants underflows.
    private static final int PAIRS_PER_PRODUCT = 16;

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
        int days = columns[0].length;
        double[] correlations = new double[days];
        double[] squares = new double[days];
        double[] products = new double[days];
        LogSum determinants = new LogSum();
        for (int from = 0; from < pairs.size(); from += PAIRS_PER_PRODUCT) {
            Arrays.fill(products, 1);
            for (Pair pair : pairs.subList(from, Math.min(pairs.size(), from + PAIRS_PER_PRODUCT))) {
                correlate(pair, dynamics, scales, correlations);
                addDeviances(columns[pair.first()], columns[pair.second()], correlations, squares, products);
            }
            for (double product : products) {
                determinants.add(product);
            }
        }
        return -0.5 * (determinants.value() + Arrays.stream(squares).sum()) / pairs.size();
    }

    private void correlate(Pair pair, Dynamics dynamics, double[][] scales, double[] correlations) {
        double[] x = columns[pair.first()];
        double[] y = columns[pair.second()];
        double[] xScales = scales[pair.first()];
        double[] yScales = scales[pair.second()];
        double a = dynamics.a();
        double b = dynamics.b();
        double level = (1 - a - b) * pair.correlation();
        double q = pair.correlation();
        for (int t = 0; t < x.length; t++) {
            correlations[t] = q * (xScales[t] * yScales[t]);
            q = (level + a * x[t] * y[t]) + b * q;
        }
    }

    /** Each day has sums of its own and waits for no other, so the processor takes several at a time. */
    private static void addDeviances(double[] x, double[] y, double[] rho, double[] squares, double[] determinants) {
        for (int t = 0; t < x.length; t++) {
            squares[t] += (x[t] * x[t] + y[t] * y[t] - 2 * rho[t] * x[t] * y[t]) / (1 - rho[t] * rho[t]);
        }
        for (int t = 0; t < x.length; t++) {
            determinants[t] *= 1 - rho[t] * rho[t];
        }
    }
}
